package org.t3op.app.terminal;

import java.io.PrintWriter;

/** A person, who reads standard error on a terminal or in a log. */
final class ShellAudience extends Audience {
  private static final int BAR_WIDTH = 40;
  private static final int PERCENT_A_LINE = 25;

  private final PrintWriter err;
  private final boolean terminal;

  ShellAudience(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  void hear(Message message) {
    String level =
        switch (message.level()) {
          case NOTE -> "";
          case WARNING -> "warning: ";
          case ERROR -> "error: ";
        };
    print("t3op: " + level + message.text() + "\n");
  }

  /** A bar on a terminal, and a few lines in a log. */
  @Override
  void see(String job, int percentBefore, int percent) {
    if (terminal) {
      int filled = percent * BAR_WIDTH / 100;
      String bar = "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled);
      print("\r" + job + " [" + bar + "] " + percent + "%" + (percent == 100 ? "\n" : ""));
    } else if (percent / PERCENT_A_LINE > percentBefore / PERCENT_A_LINE) {
      print("t3op: " + job + ": " + (percent - percent % PERCENT_A_LINE) + "%\n");
    }
  }

  private void print(String text) {
    err.print(text);
    err.flush();
  }
}
