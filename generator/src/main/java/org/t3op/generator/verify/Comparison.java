package org.t3op.generator.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.evolution.OperatorTable;
import org.t3op.hexagon.Point;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.Envelope;
import org.t3op.internal.mesh.Sextants;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.TableFile;
import org.t3op.internal.table.TableSettings;

/** Compares two tables, on any grids, by what they do to smooth inputs. */
public final class Comparison {
  /** The largest difference in a range of radii, over the largest value there and further out. */
  public record Difference(String sector, double rhoFrom, double rhoTo, double relative) {}

  private static final int RADII = 8;
  private static final int POSITIONS = 5;

  private final Path first;
  private final Path second;
  private final TableSettings firstSettings;
  private final TableSettings secondSettings;

  public Comparison(Path first, Path second) {
    this.first = first;
    this.second = second;
    firstSettings = settingsOf(first);
    secondSettings = settingsOf(second);
  }

  private static TableSettings settingsOf(Path path) {
    try (TableFile file = TableFile.open(Bytes.open(path), Envelope.Kind.TABLE)) {
      return file.settings();
    }
  }

  /** The sectors that only one of the tables has. */
  public List<String> unmatched() {
    return Stream.concat(firstSettings.sectors().stream(), secondSettings.sectors().stream())
        .filter(sector -> !isShared(sector))
        .map(Sector::name)
        .toList();
  }

  private boolean isShared(Sector sector) {
    return firstSettings.sectors().contains(sector) && secondSettings.sectors().contains(sector);
  }

  public List<Difference> after(double time) {
    double rhoMin = Math.max(firstSettings.mesh().rhoMin(), secondSettings.mesh().rhoMin());
    double[] edges =
        DoubleStream.concat(
                DoubleStream.of(rhoMin),
                DoubleStream.of(0.01, 0.1, 0.5, 1).filter(rho -> rho > rhoMin))
            .toArray();
    List<Difference> differences = new ArrayList<>();
    for (Sector sector : firstSettings.sectors().stream().filter(this::isShared).toList()) {
      SectorProbe probe = SectorProbe.of(sector, firstSettings);
      Correlators a = evolve(first, probe, time);
      Correlators b = evolve(second, SectorProbe.of(sector, secondSettings), time);
      for (int i = 0; i + 1 < edges.length; i++) {
        double relative = probe.distance(a, b, points(edges[i], edges[i + 1]), points(edges[i], 1));
        differences.add(new Difference(sector.name(), edges[i], edges[i + 1], relative));
      }
    }
    if (differences.isEmpty()) {
      throw new BadInputException(
          first + " and " + second + " have no sector in common. See t3op info.");
    }
    return differences;
  }

  private static Correlators evolve(Path path, SectorProbe probe, double time) {
    try (OperatorTable table = OperatorTable.open(path)) {
      return probe.evolve(table, probe.input(table.grid()), time);
    }
  }

  /** The lines x_i = 0 are among them. */
  static List<Point> points(double from, double to) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < RADII; i++) {
      points.addAll(Sextants.ring(from * Math.pow(to / from, (double) i / RADII), POSITIONS, 0));
    }
    return points;
  }
}
