package org.t3op.app.terminal;

/** One thing that the program says. The code is the name of an {@link org.t3op.internal.Code}. */
record Message(Level level, String code, String text) {
  enum Level {
    NOTE,
    WARNING,
    ERROR
  }
}
