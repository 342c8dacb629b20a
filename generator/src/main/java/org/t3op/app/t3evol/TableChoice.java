package org.t3op.app.t3evol;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.app.input.TableSource;
import org.t3op.app.terminal.Terminal;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Segment;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.preset.Preset;
import org.t3op.grid.Grid;
import org.t3op.internal.mesh.LatticeMesh;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.table.TableSettings;

/** Where the operator comes from. Choosing makes no table, so all input is checked before that. */
public interface TableChoice {
  Grid mesh();

  /** This may be long work. */
  Correlators evolve(Correlators input, Segment segment, Terminal terminal) throws IOException;

  /** The table is a preset's name or a file; with none, the grid is standard or uniform. */
  static TableChoice of(
      @Nullable String table,
      boolean uniform,
      Lattice lattice,
      boolean largeNc,
      @Nullable Integer order) {
    if (table != null && uniform) {
      throw new BadInputException("Both --table and --uniform decide the grid. Give one.");
    }
    TableSource source =
        TableSource.named(Objects.requireNonNullElse(table, Preset.STANDARD.toString()));
    if (!(source instanceof TableSource.Cached preset)) {
      if (largeNc || order != null) {
        throw new BadInputException(
            "The table "
                + table
                + " has its own order and Nc. Drop --order and --large-nc, or give --table a preset.");
      }
      return new Stored(source, source.mesh());
    }
    TableSettings base = preset.settings();
    Mesh mesh = uniform ? new LatticeMesh(lattice.np(), 1) : base.mesh();
    if (order != null) {
      return new SingleSeries(mesh, largeNc, TableSettings.fixedOrder(order));
    }
    String grid = uniform ? "uniform" + lattice.np() : preset.name();
    TableSettings settings =
        new TableSettings(
            mesh, base.times(), base.sectors(), largeNc, base.order(), base.tolerance());
    return new Stored(new TableSource.Cached(largeNc ? grid + "-large-nc" : grid, settings), mesh);
  }

  /** A table that serves all scales. */
  record Stored(TableSource source, Grid mesh) implements TableChoice {
    @Override
    public Correlators evolve(Correlators input, Segment segment, Terminal terminal) {
      try (OperatorTable table = source.open(T3evol.FLAVOURS, T3evol.FLAVOURS, terminal)) {
        return table.evolve(input, segment);
      }
    }
  }
}
