package org.t3op.app.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Set;
import org.t3op.BadInputException;
import org.t3op.app.csv.Suggestions;
import org.t3op.app.terminal.Reporter;
import org.t3op.generator.message.Spelling;
import org.t3op.internal.Code;
import org.t3op.internal.io.AtomicFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever goes wrong into one message and an exit status. */
final class Failures {
  private static final int SUCCESS = 0;
  private static final int FAILURE = 1;
  private static final int BAD_INPUT = 2;

  interface Work {
    void run() throws IOException;
  }

  private Failures() {}

  static int report(Reporter reporter, Work work) {
    try {
      work.run();
      return SUCCESS;
    } catch (ParameterException e) {
      reporter.error(Code.USAGE.toString(), explain(e));
      return BAD_INPUT;
    } catch (BadInputException e) {
      reporter.error(e.code(), String.valueOf(e.getMessage()));
      return BAD_INPUT;
    } catch (InvalidPathException e) {
      reporter.error(Code.UNREADABLE_FILE.toString(), String.valueOf(e.getMessage()));
      return BAD_INPUT;
    } catch (AtomicFile.WriteFailure e) {
      return fail(reporter, Code.WRITE_FAILED, String.valueOf(e.getMessage()));
    } catch (IOException | UncheckedIOException | ArithmeticException e) {
      return fail(reporter, Code.FAILURE, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      String more = Spelling.either("JAVA_OPTS=-Xmx8g", "os.environ[\"JAVA_OPTS\"] = \"-Xmx8g\"");
      return fail(
          reporter,
          Code.OUT_OF_MEMORY,
          "Java ran out of memory. Give it more, as in " + more + ".");
    } catch (RuntimeException | Error e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      return fail(reporter, Code.FAULT, "This is a fault in t3op; please report it.\n" + trace);
    }
  }

  private static int fail(Reporter reporter, Code code, String message) {
    reporter.error(code.toString(), message);
    return FAILURE;
  }

  private static String explain(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String help = " See " + command.qualifiedName() + " --help.";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      return unknown(unmatched.getUnmatched().get(0), command) + help;
    }
    String message = String.valueOf(e.getMessage());
    String typed = message.endsWith(".") ? message : message + ".";
    if (e.getArgSpec() instanceof OptionSpec option && e.getValue() != null) {
      String given = Spelling.option(option.longestName(), e.getValue());
      return Spelling.either(
              typed, given + " is not valid. " + String.join(" ", option.description()))
          + help;
    }
    return typed + help;
  }

  private static String unknown(String word, CommandSpec command) {
    if (word.startsWith("-")) {
      String name = Spelling.either(word, Spelling.option(word.split("=", -1)[0]));
      List<String> known = command.optionsMap().keySet().stream().map(Spelling::option).toList();
      return "Unknown option '" + name + "'." + Suggestions.didYouMean(name, known);
    }
    Set<String> known = command.subcommands().keySet();
    return "Unknown %s '%s'.%s"
        .formatted(
            known.isEmpty() ? "argument" : "command", word, Suggestions.didYouMean(word, known));
  }
}
