package org.t3op.generator.writer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.t3op.internal.hdf5.CheckedFileWriter;
import org.t3op.internal.hdf5.Entry;
import org.t3op.internal.hdf5.Envelope.Kind;
import org.t3op.internal.linear.Staircase;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.SectorReport;
import org.t3op.internal.table.TableFile;
import org.t3op.internal.table.TableFormat;
import org.t3op.internal.table.TableSettings;

/** Puts sectors together into a table, or into a part of one. */
final class TableWriter {
  private final TableSettings settings;
  private final CheckedFileWriter writer;

  private TableWriter(Kind kind, TableSettings settings, Origin origin) {
    this.settings = settings;
    writer = new CheckedFileWriter(kind);
    writer.attribute(TableFormat.GENERATOR, origin.generator());
    writer.attribute(TableFormat.PRODUCTS, origin.products());
    TableFormat.writeSettings(settings, writer::attribute);
    TableFormat.writeGrids(settings, writer);
  }

  static TableWriter table(TableSettings settings, Origin origin) {
    return new TableWriter(Kind.TABLE, settings, origin);
  }

  static TableWriter part(TableSettings settings, Origin origin, String label) {
    TableWriter part = new TableWriter(Kind.PART, settings, origin);
    part.writer.attribute(TableFormat.PART, label);
    return part;
  }

  /** Each operator is asked for twice, for its checksum and for writing, and is not kept. */
  void add(Sector sector, SectorReport report, List<Supplier<Staircase>> operators) {
    TableFormat.writeSector(settings.mesh(), sector, report, writer);
    for (int k = 1; k <= operators.size(); k++) {
      Supplier<Staircase> operator = operators.get(k - 1);
      writer.dataset(TableFormat.operatorPath(sector, k), () -> flatten(operator.get()));
    }
  }

  /** The source must stay open until this is written. */
  void copy(Sector sector, TableFile source) {
    SectorReport report = Objects.requireNonNull(source.reports().get(sector));
    TableFormat.writeSector(settings.mesh(), sector, report, writer);
    for (int k = 1; k <= settings.times().stored(); k++) {
      Entry entry = source.file().entry(TableFormat.operatorPath(sector, k));
      writer.dataset(
          entry, () -> source.file().floats(entry.path(), new int[] {(int) entry.count()})[0]);
    }
  }

  void writeTo(Path path) throws IOException {
    writer.writeTo(path);
  }

  private static float[] flatten(Staircase operator) {
    float[] flat = new float[Math.toIntExact(operator.entries())];
    int next = 0;
    for (float[] column : operator.toFloats().columns()) {
      System.arraycopy(column, 0, flat, next, column.length);
      next += column.length;
    }
    return flat;
  }
}
