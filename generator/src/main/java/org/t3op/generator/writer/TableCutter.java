package org.t3op.generator.writer;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.t3op.internal.AtomicFile;
import org.t3op.internal.linear.Staircase;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.TableFile;

/** Copies some sectors and the outer radii of a table. By causality, those radii lose nothing. */
public final class TableCutter {
  private TableCutter() {}

  /** The mesh is the source's own, or what its method above() gives. */
  public static void cut(TableFile source, List<Sector> sectors, Mesh mesh, AtomicFile target) {
    TableWriter writer =
        TableWriter.table(source.settings().with(mesh, sectors), Origin.of(source));
    for (Sector sector : sectors) {
      int size = sector.stack(mesh).size();
      writer.add(
          sector,
          Objects.requireNonNull(source.reports().get(sector)),
          IntStream.rangeClosed(1, source.settings().times().stored())
              .<Supplier<Staircase>>mapToObj(k -> () -> lastBlock(source.read(sector, k), size))
              .toList());
    }
    target.write(writer::writeTo);
  }

  private static Staircase lastBlock(Staircase.Floats operator, int size) {
    int dropped = operator.width() - size;
    return new Staircase.Floats(
        Arrays.stream(operator.columns(), dropped, operator.width())
            .map(column -> Arrays.copyOfRange(column, dropped, column.length))
            .toArray(float[][]::new));
  }
}
