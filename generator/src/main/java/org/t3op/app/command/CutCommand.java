package org.t3op.app.command;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.app.option.FileOutput;
import org.t3op.app.option.SectorOptions;
import org.t3op.app.terminal.Terminal;
import org.t3op.generator.file.TableCutter;
import org.t3op.generator.message.Spelling;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.Envelope;
import org.t3op.internal.io.AtomicFile;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.TableFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "cut",
    description = "Cuts a table down to the sectors, flavours and radii that an analysis needs.",
    footer = {
      "%nExample:",
      "  t3op cut table.h5 --sectors nonsinglet+,singlet+ --rho-min 0.2 -o small.h5"
    })
final class CutCommand implements T3op.Task {
  @Parameters(paramLabel = "TABLE", description = "The table to cut. It stays as it is.")
  private Path file;

  @Mixin private SectorOptions sectorOptions;

  @Option(
      names = "--rho-min",
      paramLabel = "RHO",
      description = "Drop the radial panels that lie wholly below this radius.")
  private @Nullable Double rhoMin;

  @Mixin private FileOutput output;

  @Override
  public void run(Terminal terminal) {
    AtomicFile target = output.target();
    try (TableFile source = TableFile.open(Bytes.open(file), Envelope.Kind.TABLE)) {
      List<Sector> sectors = sectorOptions.select(source.settings().sectors());
      sectors.forEach(source::requireSector);
      Mesh mesh = cut(source.settings().mesh());
      TableCutter.cut(source, sectors, mesh, target);
      terminal
          .reporter()
          .note("kept " + sectors.size() + " sectors, down to rho = " + mesh.rhoMin());
    }
  }

  private Mesh cut(Mesh mesh) {
    if (rhoMin == null) {
      return mesh;
    }
    if (rhoMin < mesh.rhoMin() || rhoMin >= 1) {
      throw new BadInputException(
          "%s can't be %s. Give at least the table's own %s, and less than 1."
              .formatted(Spelling.option("--rho-min"), rhoMin, mesh.rhoMin()));
    }
    return mesh.above(rhoMin);
  }
}
