package org.t3op.app.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Function;
import org.t3op.BadInputException;
import org.t3op.app.csv.Numbers;
import org.t3op.app.option.OutputGuard;
import org.t3op.app.terminal.Terminal;
import org.t3op.coupling.Scale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The commands, and how their arguments are parsed. */
@Command(
    name = "t3op",
    description = "Evolves the proton's twist-3 correlation functions with a stored operator.",
    footer = {"%nExample:", "  t3op evolve --model light-cone --to-q2 10"},
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
final class T3op {
  /** One command. It fails by throwing. */
  interface Task {
    void run(Terminal terminal) throws IOException;
  }

  static final List<Class<? extends Task>> COMMANDS =
      List.of(
          EvolveCommand.class,
          PlotCommand.class,
          G2Command.class,
          ObserveCommand.class,
          FoldCommand.class,
          PredictCommand.class,
          ExportCommand.class,
          CouplingCommand.class,
          T3evolCommand.class,
          NodesCommand.class,
          GenerateCommand.class,
          MergeCommand.class,
          CutCommand.class,
          PackCommand.class,
          InfoCommand.class,
          VerifyCommand.class,
          DiffCommand.class,
          CompletionCommand.class);

  private T3op() {}

  /** Returns the exit status. */
  static int run(Terminal terminal, String... arguments) {
    return terminal.reporter().audience().serve(() -> execute(terminal, arguments));
  }

  private static int execute(Terminal terminal, String... arguments) {
    return Failures.report(
        terminal.reporter(),
        () -> {
          ParseResult parsed = parser(arguments).parseArgs(arguments);
          StringWriter help = new StringWriter();
          parsed.commandSpec().commandLine().setOut(new PrintWriter(help));
          if (CommandLine.executeHelpRequest(parsed) != null) {
            terminal.out().write(help.toString());
          } else if (parsed.hasSubcommand()) {
            OutputGuard.check(parsed.subcommand(), terminal.reporter());
            ((Task) parsed.subcommand().commandSpec().userObject()).run(terminal);
          } else {
            throw new BadInputException(
                "A command is missing. Try: t3op evolve --model light-cone --to-q2 10, or t3op --help.");
          }
          terminal.out().flush();
        });
  }

  /** Setting a command up takes time, so one that the arguments name is the only one. */
  static CommandLine parser(String... arguments) {
    CommandLine parser = new CommandLine(new T3op());
    List<Class<? extends Task>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(parser::addSubcommand);
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Double.class, converter(Numbers::parse))
        .registerConverter(double.class, converter(Numbers::parse))
        .registerConverter(Scale.class, converter(text -> Scale.ofQ2(Numbers.parse(text))));
  }

  private static <T> ITypeConverter<T> converter(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (BadInputException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }
}
