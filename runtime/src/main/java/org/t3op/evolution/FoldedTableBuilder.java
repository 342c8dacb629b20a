package org.t3op.evolution;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.coupling.Segment;
import org.t3op.evolution.DataSet.Point;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.Recent;
import org.t3op.internal.evolve.DroppedFlavours;
import org.t3op.internal.evolve.TransposedEvolver;
import org.t3op.internal.evolve.TransposedEvolver.Piece;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.Layout;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.table.Folded;
import org.t3op.internal.table.FoldedHeader;
import org.t3op.internal.table.TableWarnings;
import org.t3op.observable.Observable;

/** Carries the weights of each point back from the scales of its terms to the input's. */
final class FoldedTableBuilder {
  /** So many rows go through the operators together. The threads don't change it, or the result. */
  private static final int ROWS_A_TASK = 120;

  /** With more vectors in hand than this, a task carries them back before it goes on. */
  private static final int VECTORS_A_TASK = 1100;

  private static final int RECENT_SCALES = 256;

  private final OperatorTable table;
  private final Mesh mesh;
  private final Coupling coupling;
  private final Scale from;
  private final DataSet data;
  private final Recent<Scale, List<Segment>> paths = new Recent<>(RECENT_SCALES);

  /** For each point and then for each tail, its weights on the functions that it depends on. */
  private final List<Map<Correlator, double[]>> rows;

  /** The point of each tail. */
  private final int[] tailOwners;

  /** For each point, the row of its first tail. */
  private final int[] firstTails;

  FoldedTableBuilder(OperatorTable table, Coupling coupling, Scale from, DataSet data) {
    this.table = table;
    this.mesh = Mesh.of(table.grid());
    this.coupling = coupling;
    this.from = from;
    this.data = data;
    List<Point> points = data.points();
    if (points.isEmpty()) {
      throw new BadInputException("There is nothing to fold. Give at least one data point.");
    }
    tailOwners =
        points.stream()
            .flatMapToInt(point -> IntStream.generate(point::index).limit(point.rows() - 1))
            .toArray();
    firstTails = new int[points.size()];
    for (int tail = tailOwners.length - 1; tail >= 0; tail--) {
      firstTails[tailOwners[tail]] = points.size() + tail;
    }
    rows =
        Stream.<Map<Correlator, double[]>>generate(() -> new EnumMap<>(Correlator.class))
            .limit((long) points.size() + tailOwners.length)
            .toList();
  }

  Folded fold(Executor executor, DoubleConsumer progress) {
    data.inTasks(ROWS_A_TASK, executor, progress, this::carryBack);
    List<Correlator> functions = functionsThatMatter();
    double[][] matrix = rows.stream().map(row -> join(row, functions)).toArray(double[][]::new);
    List<Sum> sums = data.points().stream().map(Point::sum).toList();
    List<String> names =
        sums.stream().flatMap(sum -> sum.labels().keySet().stream()).distinct().toList();
    return new Folded(
        FoldedHeader.of(table.file(), coupling, from, functions, warnings(data.scales())),
        Arrays.copyOf(matrix, sums.size()),
        sums.stream().mapToDouble(Sum::offset).toArray(),
        Arrays.copyOfRange(matrix, sums.size(), matrix.length),
        tailOwners,
        data.points().stream().mapToDouble(FoldedTableBuilder::q2).toArray(),
        names,
        sums.stream().map(sum -> labels(sum, names)).toArray(String[][]::new),
        sums.stream().map(Sum::file).toArray(String[]::new));
  }

  private void carryBack(List<Point> points) {
    TransposedEvolver evolver = new TransposedEvolver(table.operators());
    Function<Observable, List<Piece>> recent = data.recentWeights(evolver::pieces);
    for (Point point : points) {
      point.forEachPart(
          (term, part) -> {
            int row = part == 0 ? point.index() : firstTails[point.index()] + part - 1;
            Scale scale = term.scale();
            List<Segment> path = paths.get(scale, () -> coupling.segments(from, scale));
            List<Piece> weights = recent.apply(term.observable());
            if (term.isDerivative()) {
              evolver.addSlope(row, path, term.factor() * data.timePerLogQ2(scale), weights);
            } else if (point.hasOneScale()) {
              evolver.add(row, path, term.factor(), weights);
            } else {
              evolver.addSpread(row, path, term.factor(), weights);
            }
            if (evolver.vectors() > VECTORS_A_TASK) {
              evolver.carryBack(this::addToRow);
            }
          });
    }
    evolver.carryBack(this::addToRow);
  }

  private void addToRow(int row, int offset, double[] weights) {
    for (Correlator function : Layout.FUNCTIONS) {
      int start = mesh.layout().offset(function) - offset;
      int size = mesh.layout().subspace(function).size();
      if (start >= 0 && start < weights.length && !Vectors.isZero(weights, start, size)) {
        double[] sum = rows.get(row).computeIfAbsent(function, key -> new double[size]);
        Arrays.setAll(sum, i -> sum[i] + weights[start + i]);
      }
    }
  }

  private static double q2(Point point) {
    return point.lowest().q2() == point.highest().q2() ? point.lowest().q2() : Double.NaN;
  }

  /** Takes the parts out of the map, so that no row is in memory twice. */
  private double[] join(Map<Correlator, double[]> byFunction, List<Correlator> functions) {
    double[] row =
        new double[functions.stream().mapToInt(f -> mesh.layout().subspace(f).size()).sum()];
    int start = 0;
    for (Correlator function : functions) {
      double[] part = byFunction.remove(function);
      if (part != null) {
        System.arraycopy(part, 0, row, start, part.length);
      }
      start += mesh.layout().subspace(function).size();
    }
    return row;
  }

  /** Never empty, since HDF5 datasets are not. */
  private List<Correlator> functionsThatMatter() {
    List<Correlator> functions =
        Layout.FUNCTIONS.stream()
            .filter(f -> rows.stream().anyMatch(row -> row.containsKey(f)))
            .toList();
    return functions.isEmpty() ? List.of(Correlator.S_PLUS_U) : functions;
  }

  private static String[] labels(Sum sum, List<String> names) {
    Map<String, String> labels = sum.labels();
    return names.stream().map(name -> labels.getOrDefault(name, "")).toArray(String[]::new);
  }

  private List<String> warnings(List<Scale> scales) {
    return Stream.of(
            table.warnings(),
            data.hasDerivatives()
                ? TableWarnings.ofDerivatives(table.provenance())
                : List.<String>of(),
            coupling.warnings(Stream.concat(Stream.of(from), scales.stream()).toList()),
            DroppedFlavours.warnings(coupling, from, scales))
        .flatMap(List::stream)
        .toList();
  }
}
