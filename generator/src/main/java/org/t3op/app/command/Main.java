package org.t3op.app.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.t3op.app.terminal.PythonAudience;
import org.t3op.app.terminal.PythonInput;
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
    String keywords = System.getenv("T3OP_PYTHON_KEYWORDS");
    System.exit(
        keywords == null
            ? runForShell(arguments, out, err)
            : runForPython(arguments, out, new PythonAudience(err, keywords)));
  }

  private static int runForShell(String[] arguments, Writer out, PrintWriter err) {
    // A launcher that filters standard error says whether there is a terminal behind it.
    Reporter reporter =
        new Reporter(err, Boolean.getBoolean("t3op.terminal") || StandardStream.ERR.isTerminal());
    warnOfLostLetters(arguments, reporter);
    return T3op.run(
        new Terminal(System.in, out, StandardStream.OUT.isTerminal(), reporter, System.getenv()),
        arguments);
  }

  private static int runForPython(String[] arguments, Writer out, PythonAudience python) {
    PythonInput input = new PythonInput(System.getenv("T3OP_PYTHON_WORK"));
    List<String> options = input.options();
    input.watch(python);
    Reporter reporter = new Reporter(python);
    warnOfLostLetters(arguments, reporter);
    return T3op.run(
        new Terminal(InputStream.nullInputStream(), out, false, reporter, System.getenv()),
        Stream.concat(Arrays.stream(arguments), options.stream()).toArray(String[]::new));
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
