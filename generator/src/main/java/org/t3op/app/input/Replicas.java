package org.t3op.app.input;

import java.util.List;
import org.t3op.app.terminal.Reporter;
import org.t3op.correlators.Correlators;

/** One input or many, all at one scale, which are read one at a time. */
public interface Replicas extends AutoCloseable {
  /** What messages call them. */
  List<String> names();

  /** On any thread, and once for each. */
  Correlators load(int number, Reporter reporter);

  @Override
  default void close() {}
}
