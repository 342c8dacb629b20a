package org.t3op.app.option;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.app.terminal.Reporter;
import org.t3op.generator.cache.TableCache;
import org.t3op.generator.message.Spelling;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/** Keeps a command from replacing a file that it reads, under whatever name. */
public final class OutputGuard {
  /** The options that take a built-in name or a file. */
  private static final Set<String> NAME_OR_FILE = Set.of("--table", "--model", "--coupling");

  private final ParseResult command;
  private final List<Path> outputs;

  /** Guards the file of -o. */
  public OutputGuard(ParseResult command) {
    this(
        command,
        command.hasMatchedOption("--output")
            ? List.of(command.matchedOption("--output").<Path>getValue())
            : List.of());
  }

  /** For a command that names its files itself. */
  public OutputGuard(ParseResult command, List<Path> outputs) {
    this.command = command;
    this.outputs = outputs.stream().filter(Files::isRegularFile).toList();
  }

  /** What is checked before every command. */
  public static void check(ParseResult command, Reporter reporter) throws IOException {
    if (!command.hasMatchedOption("--output") && command.hasMatchedOption("--force")) {
      reporter.warn(
          Spelling.either(
              "--force has no effect without -o", "force=True has no effect without output="));
    }
    new OutputGuard(command).checkArguments();
  }

  /** Checks the files that the arguments name, and those that a preset stands for. */
  public void checkArguments() throws IOException {
    command.matchedArgs().stream()
        .distinct()
        .filter(this::mayNameInput)
        .flatMap(argument -> argument.stringValues().stream())
        .flatMap(OutputGuard::asPath)
        .forEach(this::checkInput);
    if (command.commandSpec().findOption("--table") != null) {
      for (Path output : outputs) {
        if (TableCache.isEntry(output.toRealPath())) {
          checkInput(output);
        }
      }
    }
  }

  /** Checks one file, such as one that another file names. */
  public void checkInput(Path input) {
    for (Path output : outputs) {
      if (isSameFile(input, output)) {
        throw new BadInputException(
            output + " is both an input and the output. Give one of them another name.");
      }
    }
  }

  private boolean mayNameInput(ArgSpec argument) {
    return !argument.equals(command.matchedOption("--output"))
        && (argument.auxiliaryTypes()[0] == Path.class
            || NAME_OR_FILE.stream().map(command::matchedOption).anyMatch(argument::equals));
  }

  private static Stream<Path> asPath(String text) {
    try {
      return Stream.of(Path.of(text));
    } catch (InvalidPathException notAFile) {
      return Stream.empty();
    }
  }

  private static boolean isSameFile(Path input, Path output) {
    try {
      return Files.exists(input) && Files.isSameFile(input, output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
