package org.t3op.app.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.t3op.app.data.Assignment;
import org.t3op.app.data.DataReader;
import picocli.CommandLine.Option;

/** How to read data files that were not written for t3op. */
public final class DataOptions {
  /** The names of the options below. */
  public static final List<String> NAMES =
      List.of("--column", "--set", "--where", "--define-target");

  private final List<Supplier<Assignment>> assignments = new ArrayList<>();
  private List<Path> files = List.of();

  @Option(
      names = "--column",
      order = 1,
      paramLabel = "NAME=SOURCE",
      description =
          "Take one of our columns from the file's column SOURCE, such as x=X. NAME may also be q"
              + " (Q in GeV), or factor and offset, which make the prediction factor*value+offset.")
  void column(List<String> soFar) {
    addLast(soFar, Assignment::column);
  }

  @Option(
      names = "--set",
      order = 2,
      paramLabel = "NAME=VALUE",
      description = "Give a column one value in all rows, such as target=p.")
  void set(List<String> soFar) {
    addLast(soFar, Assignment::value);
  }

  @Option(
      names = "--where",
      order = 3,
      paramLabel = "CONDITION",
      description = "Keep only the rows that meet a condition, such as 'q2>=2' or 'target!=n'.")
  private List<String> cuts = new ArrayList<>();

  @Option(
      names = "--define-target",
      order = 4,
      paramLabel = "NAME=TARGET",
      description = "Say what a file's name or code for a target means, such as 100=p.")
  private List<String> targetDefinitions = new ArrayList<>();

  /** Takes the files that have been named so far, since an option may be meant for them alone. */
  public void setFiles(List<Path> soFar) {
    files = List.copyOf(soFar);
  }

  public DataReader reader() {
    return new DataReader(
        files, assignments.stream().map(Supplier::get).toList(), cuts, targetDefinitions);
  }

  /** Picocli calls a repeated option's method with all its values so far. */
  private void addLast(List<String> soFar, BiFunction<String, Integer, Assignment> parser) {
    if (!soFar.isEmpty()) {
      String typed = soFar.get(soFar.size() - 1);
      int filesBefore = files.size();
      assignments.add(() -> parser.apply(typed, filesBefore));
    }
  }
}
