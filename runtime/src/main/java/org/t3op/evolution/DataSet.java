package org.t3op.evolution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.internal.Recent;
import org.t3op.internal.Tasks;
import org.t3op.internal.evolve.StepSchedule;
import org.t3op.internal.table.Folded;
import org.t3op.internal.table.TableFile;
import org.t3op.observable.Observable;

/** Data points that have passed every check, and the tasks among which they are shared out. */
final class DataSet {
  /** A point with several scales is as much work as about this many with one. */
  private static final int COST_OF_SEVERAL_SCALES = 3;

  /** A sum usually runs through its partons for one scale after another. */
  private static final int RECENT_OBSERVABLES = 32;

  /**
   * What one pass over a point's terms has found.
   *
   * @param observable describes that of the first term
   * @param rows those that it takes in a folded table: one for its value, and then its tails
   */
  record Point(int index, Sum sum, String observable, Scale lowest, Scale highest, int rows) {
    boolean hasOneScale() {
      return lowest.equals(highest);
    }

    /** Gives each term and each of its tails, with the row that it adds to. */
    void forEachPart(ObjIntConsumer<Term> receiver) {
      int tails = 0;
      for (Term term : sum.terms()) {
        receiver.accept(term, 0);
        explicitPart(term).ifPresent(part -> receiver.accept(part, 0));
        for (Observable tail : term.observable().tails()) {
          receiver.accept(
              new Term(tail, term.scale(), term.factor(), term.isDerivative()),
              1 + tails++ % Folded.MOST_TAILS);
        }
      }
    }

    private int cost() {
      return hasOneScale() ? rows : rows * COST_OF_SEVERAL_SCALES;
    }
  }

  private final TableFile table;
  private final Coupling coupling;
  private final Scale from;
  private final List<Point> points = new ArrayList<>();
  private boolean hasDerivatives;

  DataSet(TableFile table, Coupling coupling, Scale from, List<? extends Sum> sums) {
    this.table = table;
    this.coupling = coupling;
    this.from = from;
    sums.forEach(sum -> points.add(check(points.size(), sum)));
  }

  /** The order of scales, in which the upper side of a threshold follows the lower. */
  Comparator<Scale> rising() {
    return Comparator.comparingInt(coupling::flavours).thenComparingDouble(Scale::q2);
  }

  private Point check(int index, Sum sum) {
    if (!Double.isFinite(sum.offset())) {
      throw new BadInputException(
          "The offset of point %s is %s. Give a finite number.".formatted(index + 1, sum.offset()));
    }
    Comparator<Scale> rising = rising();
    Point point = null;
    for (Term term : sum.terms()) {
      Observable observable = term.observable();
      Scale scale = term.scale();
      hasDerivatives |= term.isDerivative();
      observable.check(table.settings().mesh());
      explicitPart(term).ifPresent(part -> part.observable().check(table.settings().mesh()));
      point = point == null ? new Point(index, sum, observable.toString(), scale, scale, 1) : point;
      point =
          new Point(
              index,
              sum,
              point.observable,
              rising.compare(scale, point.lowest) < 0 ? scale : point.lowest,
              rising.compare(scale, point.highest) > 0 ? scale : point.highest,
              Math.min(point.rows + observable.tails().size(), 1 + Folded.MOST_TAILS));
    }
    if (point == null) {
      throw new BadInputException("Point %s has no terms. Give at least one.".formatted(index + 1));
    }
    // What reaches both ends reaches every scale between them.
    Stream.of(point.lowest, point.highest)
        .distinct()
        .forEach(end -> new StepSchedule(table, coupling.segments(from, end)));
    return point;
  }

  /** What a derivative has besides the evolution, if the observable depends on Q² by itself. */
  private static Optional<Term> explicitPart(Term term) {
    return Optional.of(term.observable())
        .filter(observable -> term.isDerivative())
        .flatMap(Observable::explicitDerivativeInLnQ2)
        .map(explicit -> new Term(explicit, term.scale(), term.factor()));
  }

  boolean hasDerivatives() {
    return hasDerivatives;
  }

  List<Point> points() {
    return points;
  }

  /** The lowest and the highest of each point. */
  List<Scale> scales() {
    return points.stream().flatMap(p -> Stream.of(p.lowest, p.highest)).distinct().toList();
  }

  /** dt/d ln Q². */
  double timePerLogQ2(Scale scale) {
    return coupling.alphaS(scale) / (2 * Math.PI);
  }

  /** Gives an observable's weights in some form, and remembers the last few. */
  <T> Function<Observable, T> recentWeights(Function<double[], T> form) {
    Recent<Observable, T> recent = new Recent<>(RECENT_OBSERVABLES);
    return observable ->
        recent.get(observable, () -> form.apply(observable.weights(table.settings().mesh())));
  }

  /** The tasks don't depend on the threads. Progress gets the share of each that has finished. */
  void inTasks(
      int rowsATask, Executor executor, DoubleConsumer progress, Consumer<List<Point>> task) {
    List<List<Point>> tasks = shareOut(rowsATask);
    Tasks.run(
        tasks.size(),
        executor,
        index -> {
          task.accept(tasks.get(index));
          progress.accept((double) tasks.get(index).size() / Math.max(1, points.size()));
        });
  }

  /**
   * Points below the input's scale share a factorisation if they share a scale, and the others
   * share work if they share an observable. So such points come together.
   */
  private List<List<Point>> shareOut(int rowsATask) {
    Comparator<Point> sharing =
        Comparator.<Point>comparingDouble(point -> Math.min(from.q2(), point.lowest.q2()))
            .thenComparing(Point::observable);
    long total = points.stream().mapToLong(Point::cost).sum();
    // An even number, so that two cores finish together.
    long count = total <= rowsATask ? 1 : 2 * (long) Math.ceil(total / (2.0 * rowsATask));
    List<List<Point>> tasks = Stream.<List<Point>>generate(ArrayList::new).limit(count).toList();
    long before = 0;
    for (Point point : points.stream().sorted(sharing).toList()) {
      tasks.get((int) (before * count / total)).add(point);
      before += point.cost();
    }
    return tasks;
  }
}
