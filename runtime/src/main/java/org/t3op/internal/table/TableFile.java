package org.t3op.internal.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.t3op.BadInputException;
import org.t3op.internal.Lazy;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.hdf5.Envelope;
import org.t3op.internal.hdf5.Envelope.Kind;
import org.t3op.internal.linear.BlockTriangular;
import org.t3op.internal.packing.PackedSector;
import org.t3op.internal.packing.Unpacker;

/** An open operator table, or a part of one. Each operator is read on first use. Thread-safe. */
public final class TableFile implements AutoCloseable {
  private final CheckedFile file;
  private final TableSettings settings;
  private final boolean packed;
  private final Map<Sector, SectorReport> reports = new LinkedHashMap<>();
  private final Map<String, Lazy<BlockTriangular>> operators = new HashMap<>();

  public static TableFile open(Bytes bytes, Kind kind) {
    return CheckedFile.open(
        bytes,
        file -> {
          file.requireKind(kind);
          return new TableFile(file);
        });
  }

  public TableFile(CheckedFile file) {
    this.file = file;
    settings = TableFormat.readSettings(file);
    packed = file.version() == Envelope.PACKED_VERSION;
    double room = (double) file.size() * (packed ? Float.BYTES * PackedSector.MAX_INFLATION : 1);
    // The smallest operator has a quarter of the nodes as unknowns, and fills half its square.
    if (Math.pow(settings.mesh().nodeCount(), 2) / 16 > room) {
      throw file.damaged("it claims an absurd grid of " + settings.mesh().nodeCount() + " nodes");
    }
    for (Sector sector : settings.sectors()) {
      String report = TableFormat.reportName(sector);
      if (file.kind() == Kind.TABLE || file.attributes().containsKey(report)) {
        reports.put(sector, file.attribute(report, TableFormat::parseReport));
        if (packed) {
          registerPacked(sector);
        } else {
          register(sector);
        }
      }
    }
  }

  private void register(Sector sector) {
    long entries = settings.entries(sector);
    for (int k = 1; k <= settings.times().stored(); k++) {
      String path = TableFormat.operatorPath(sector, k);
      if (file.entry(path).count() != entries) {
        throw file.damaged(path + " doesn't have the size that the grid implies");
      }
      int time = k;
      operators.put(path, new Lazy<>(() -> read(sector, time)));
    }
  }

  /** All the times of a packed sector come out of one pass. */
  private void registerPacked(Sector sector) {
    PackedFormat.check(file, sector, settings);
    Lazy<List<BlockTriangular.Floats>> unpacked = new Lazy<>(() -> read(sector));
    for (int k = 1; k <= settings.times().stored(); k++) {
      int index = k - 1;
      operators.put(
          TableFormat.operatorPath(sector, k), new Lazy<>(() -> unpacked.get().get(index)));
    }
  }

  public CheckedFile file() {
    return file;
  }

  public TableSettings settings() {
    return settings;
  }

  /** The sectors that are in this file: all those of the settings, unless it is a part. */
  public Map<Sector, SectorReport> reports() {
    return Collections.unmodifiableMap(reports);
  }

  public SectorReport report(Sector sector) {
    return Objects.requireNonNull(reports.get(sector));
  }

  public double worstError() {
    return TableFormat.worstError(file.attributes());
  }

  public boolean isPacked() {
    return packed;
  }

  /** The relative error that packing adds to a sector on smooth functions, or 0. */
  public double packingLoss(Sector sector) {
    return packed ? PackedFormat.loss(file, sector) : 0;
  }

  /** The table's stated error: that of the grid, of the series and times, and of packing. */
  public double estimatedError() {
    return settings.mesh().estimatedError() + operatorError();
  }

  /** That of the series and times, and of packing. */
  public double operatorError() {
    return worstError() + PackedFormat.worstLoss(file.attributes());
  }

  /** exp(−t_k H) for k from 1, kept in memory once read. */
  public BlockTriangular operator(Sector sector, int k) {
    requireSector(sector);
    return Objects.requireNonNull(operators.get(TableFormat.operatorPath(sector, k))).get();
  }

  public void requireSector(Sector sector) {
    if (!reports.containsKey(sector)) {
      throw new BadInputException(
          "%s lacks the sector %s, which is needed here; it has %s. Use a table that has it."
              .formatted(
                  file.name(),
                  sector.name(),
                  reports.keySet().stream().map(Sector::name).collect(Collectors.joining(", "))));
    }
  }

  /** A sector's operators at all stored times, read afresh and not kept. */
  public List<BlockTriangular.Floats> read(Sector sector) {
    return packed
        ? Unpacker.operators(PackedFormat.reader(this, sector))
        : IntStream.rangeClosed(1, settings.times().stored())
            .mapToObj(k -> read(sector, k))
            .toList();
  }

  /** One operator of a table that is not packed, read afresh and not kept. */
  public BlockTriangular.Floats read(Sector sector, int k) {
    return new BlockTriangular.Floats(
        file.floats(TableFormat.operatorPath(sector, k), settings.columnLengths(sector)));
  }

  @Override
  public void close() {
    file.close();
  }
}
