package org.t3op.app.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Locale;
import org.t3op.app.terminal.PythonAudience;
import org.t3op.app.terminal.Reporter;
import org.t3op.app.terminal.ResultStream;
import org.t3op.app.terminal.StandardStream;
import org.t3op.app.terminal.Terminal;

/** Connects the command line to the process. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    Writer out = new BufferedWriter(new OutputStreamWriter(new ResultStream(), UTF_8), 1 << 16);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8));
    Reporter reporter = reporter(err);
    warnOfLostLetters(arguments, reporter);
    InputStream in =
        reporter.audience() instanceof PythonAudience ? InputStream.nullInputStream() : System.in;
    Terminal terminal =
        new Terminal(in, out, StandardStream.OUT.isTerminal(), reporter, System.getenv());
    System.exit(T3op.run(terminal, arguments));
  }

  private static Reporter reporter(PrintWriter err) {
    String keywords = System.getenv("T3OP_PYTHON_KEYWORDS");
    if (keywords != null) {
      PythonAudience python = new PythonAudience(err, keywords);
      python.endWithPython(System.getenv("T3OP_PYTHON_WORK"));
      return new Reporter(python);
    }
    // A launcher that filters standard error says whether there is a terminal behind it.
    return new Reporter(
        err, Boolean.getBoolean("t3op.terminal") || StandardStream.ERR.isTerminal());
  }

  /** Java decodes arguments by the locale, and puts U+FFFD for what it can't decode. */
  private static void warnOfLostLetters(String[] arguments, Reporter reporter) {
    for (String argument : arguments) {
      if (argument.contains("\ufffd")) {
        reporter.warn(
            ("'%s' has letters that are not in the locale's encoding, %s, so Java can't find a file"
                    + " of that name. Set LC_ALL to a locale that has them, such as C.UTF-8.")
                .formatted(argument, System.getProperty("sun.jnu.encoding")));
      }
    }
  }
}
