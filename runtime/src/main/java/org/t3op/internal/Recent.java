package org.t3op.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The values of the keys that were used last. Threads that race may each make a value. */
public final class Recent<K, V> {
  private final int capacity;
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);

  public Recent(int capacity) {
    this.capacity = capacity;
  }

  public V get(K key, Supplier<V> maker) {
    V value;
    synchronized (values) {
      value = values.get(key);
    }
    if (value == null) {
      value = maker.get();
      keep(key, value);
    }
    return value;
  }

  private void keep(K key, V value) {
    synchronized (values) {
      values.put(key, value);
      if (values.size() > capacity) {
        values.remove(values.keySet().iterator().next());
      }
    }
  }
}
