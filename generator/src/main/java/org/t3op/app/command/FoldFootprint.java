package org.t3op.app.command;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.t3op.app.data.DataList;
import org.t3op.app.option.StartOptions;
import org.t3op.app.terminal.Reporter;
import org.t3op.generator.job.Footprint;
import org.t3op.generator.message.Spelling;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.Code;
import org.t3op.internal.mesh.Layout;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.symmetry.BasisChange;
import org.t3op.internal.symmetry.Family;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.TableSettings;

/** What folding a data set takes, worked out before it starts. */
final class FoldFootprint {
  /** The rows that a thread has in hand, as vectors of node values. */
  private static final double VECTORS_A_THREAD = 150;

  private static final double VECTORS_A_THREAD_FOR_SUMS = 500;

  /** The limit of a dataset. */
  private static final double MOST_MATRIX_BYTES = Integer.MAX_VALUE - 1024;

  private static final double BASE_BYTES = 32e6;
  private static final double SPARE = 1.15;
  private static final double NOTABLE_BYTES = 1e6;

  private final long points;
  private final long tails;
  private final double rowBytes;
  private final double fileBytes;
  private final double tableBytes;
  private final double threadBytes;

  FoldFootprint(DataList list, StartOptions start, TableSettings settings) {
    Mesh mesh = settings.mesh();
    Set<Correlator> read =
        list.functions().stream()
            .flatMap(function -> BasisChange.inSBasis(function).stream())
            .map(BasisChange.Term::function)
            .collect(Collectors.toSet());
    Set<Family> families = read.stream().map(Family::of).collect(Collectors.toSet());
    int flavours = start.coupling().flavours(start.from());
    points = list.points().size();
    tails = list.tails();
    rowBytes = (double) Double.BYTES * columns(mesh, read, flavours);
    fileBytes = rowBytes * (points + tails);
    IntSummaryStatistics reached =
        list.scales().stream().mapToInt(start.coupling()::flavours).summaryStatistics();
    reached.accept(flavours);
    tableBytes =
        Sector.all(reached.getMin(), reached.getMax()).stream()
            .filter(sector -> families.stream().anyMatch(family -> evolves(sector, family)))
            .mapToDouble(
                sector ->
                    (double) Float.BYTES * settings.times().stored() * settings.entries(sector))
            .sum();
    threadBytes =
        (list.hasSums() ? VECTORS_A_THREAD_FOR_SUMS : VECTORS_A_THREAD)
            * Double.BYTES
            * mesh.layout().size();
  }

  private static boolean evolves(Sector sector, Family family) {
    return sector instanceof Sector.ChiralOdd odd
        ? odd.family() == family
        : family == Family.quark(parity(sector)) || family == Family.gluon(parity(sector));
  }

  private static int parity(Sector sector) {
    return sector instanceof Sector.Singlet singlet
        ? singlet.parity()
        : ((Sector.NonSinglet) sector).parity();
  }

  private static int columns(Mesh mesh, Set<Correlator> read, int flavours) {
    return Layout.FUNCTIONS.stream()
        .filter(function -> function.isActive(flavours))
        .filter(function -> read.stream().anyMatch(other -> mix(function, other)))
        .mapToInt(function -> mesh.layout().subspace(function).size())
        .sum();
  }

  /** A chiral-even function mixes with the gluon and with every flavour. */
  private static boolean mix(Correlator function, Correlator other) {
    return function == other
        || IntStream.of(1, -1)
            .mapToObj(parity -> Set.of(Family.quark(parity), Family.gluon(parity)))
            .anyMatch(mixing -> mixing.containsAll(List.of(Family.of(function), Family.of(other))));
  }

  private double leastBytes() {
    return BASE_BYTES + SPARE * (fileBytes + tableBytes);
  }

  /** Says what is needed, and returns the threads that fit. A large job is refused if none does. */
  int threadsThatFit(int wanted, Reporter reporter) {
    long heap = Runtime.getRuntime().maxMemory();
    double matrixBytes = rowBytes * Math.max(points, tails);
    if (matrixBytes > MOST_MATRIX_BYTES) {
      throw Code.OVER_LIMIT.refusal(
          "The folded matrix would take %s, and a file holds at most 2 GiB of it, whatever the memory. %s. If the rows are terms of fewer points, add them up with %s."
              .formatted(
                  Footprint.bytes(matrixBytes),
                  inParts(MOST_MATRIX_BYTES / matrixBytes),
                  Spelling.option("--sum-by")));
    }
    if (fileBytes > BASE_BYTES && leastBytes() > heap) {
      double share = ((heap - BASE_BYTES) / SPARE - tableBytes) / fileBytes;
      throw Code.OUT_OF_MEMORY.refusal(
          "Here %s, but Java has %s. %s. If the machine has the memory, you can instead set JAVA_OPTS=-Xmx%sg."
              .formatted(
                  describe(1),
                  Footprint.bytes((double) heap),
                  share * points < 1 ? "Use a coarser table" : inParts(share),
                  (long) (leastBytes() / 8e8) + 1));
    }
    int threads = (int) Math.max(1, Math.min(wanted, (heap - leastBytes()) / threadBytes));
    if (fileBytes > NOTABLE_BYTES) {
      reporter.note(describe(threads));
    }
    return threads;
  }

  private String inParts(double share) {
    return "Fold at most %s points at a time, which %s can pick"
        .formatted((long) (share * points), Spelling.option("--where"));
  }

  private String describe(int threads) {
    return "the folded table takes up to %s, and making it needs about %s of memory"
        .formatted(
            Footprint.bytes(fileBytes), Footprint.bytes(leastBytes() + threads * threadBytes));
  }
}
