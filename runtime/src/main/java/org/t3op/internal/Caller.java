package org.t3op.internal;

import java.nio.file.Path;
import java.util.function.IntSupplier;

/**
 * For whom the work is done: a Java program, unless the t3op program says otherwise. A message is
 * worded for its caller when it is made, so that nothing rewrites it later.
 */
public class Caller {
  private static final ThreadLocal<Caller> CURRENT =
      new InheritableThreadLocal<>() {
        @Override
        protected Caller initialValue() {
          return new Caller();
        }
      };

  protected Caller() {}

  public static Caller current() {
    return CURRENT.get();
  }

  /** Makes this the caller during the work, on this thread and on those that it starts. */
  public final int serve(IntSupplier work) {
    Caller before = current();
    CURRENT.set(this);
    try {
      return work.getAsInt();
    } finally {
      CURRENT.set(before);
    }
  }

  protected String wording(Remedy remedy) {
    return remedy.inJava;
  }

  /** Is told of a temporary file before it is made. */
  public void writes(Path temporary) {}

  /** Is told of each text file that has been read. */
  public void readText(Path file, byte[] contents) {}

  /** Is told of each t3op file that has been opened, with the checksum that covers all of it. */
  public void opened(String file, String checksum) {}
}
