package org.t3op.app.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.t3op.app.csv.Json;
import org.t3op.app.terminal.Terminal;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.CheckedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    description = "Describes any HDF5 file of t3op's, from its metadata alone.",
    footer = {"%nExample:", "  t3op info table.h5 --json"})
final class InfoCommand implements T3op.Task {
  @Parameters(paramLabel = "FILE", description = "A file that t3op wrote.")
  private Path path;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public void run(Terminal terminal) throws IOException {
    try (CheckedFile file = CheckedFile.open(Bytes.open(path), opened -> opened)) {
      Map<String, Object> facts = FileFacts.of(file);
      if (json) {
        terminal.out().write(Json.write(facts) + "\n");
        return;
      }
      for (Map.Entry<String, Object> fact : facts.entrySet()) {
        String lines = fact.getValue().toString().strip().replace("\n", "\n" + " ".repeat(31));
        terminal.out().write("%-30s %s\n".formatted(fact.getKey(), lines));
      }
    }
  }
}
