package org.t3op.evolution;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.internal.Lazy;
import org.t3op.internal.Recent;
import org.t3op.internal.evolve.SegmentStates;
import org.t3op.internal.evolve.StateRange;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.Mesh;
import org.t3op.observable.Observable;

/** Predicts a data set for one input, and keeps no state for each of the scales. */
final class Observer {
  private static final int ROWS_A_TASK = 16;
  private static final int RECENT_SCALES = 16;

  private final OperatorTable table;
  private final Correlators input;
  private final Coupling coupling;
  private final Scale from;
  private final DataSet data;
  private final Lazy<StateRange> above;
  private final Recent<Scale, double[]> values = new Recent<>(RECENT_SCALES);
  private final Recent<Scale, double[]> derivatives = new Recent<>(RECENT_SCALES);

  Observer(OperatorTable table, Correlators input, Coupling coupling, Scale from, DataSet data) {
    this.table = table;
    this.input = input;
    this.coupling = coupling;
    this.from = from;
    this.data = data;
    double[] vector = Inputs.vectorOn(Mesh.of(table.grid()), input, coupling.flavours(from));
    above =
        new Lazy<>(() -> new StateRange(table.operators(), vector, coupling, from, from, top()));
  }

  private Scale top() {
    return Collections.max(data.scales(), data.rising());
  }

  List<Prediction> observe(Executor executor, DoubleConsumer progress) {
    Prediction[] predictions = new Prediction[data.points().size()];
    data.inTasks(
        ROWS_A_TASK,
        executor,
        progress,
        points -> {
          Function<Observable, double[]> weights = data.recentWeights(Function.identity());
          points.forEach(point -> predictions[point.index()] = predict(point, weights));
        });
    return List.of(predictions);
  }

  private Prediction predict(DataSet.Point point, Function<Observable, double[]> weights) {
    double[] rows = new double[point.rows()];
    point.forEachPart(
        (term, row) -> {
          double[] state = term.isDerivative() ? derivativeAt(term.scale()) : at(term.scale());
          rows[row] += term.factor() * Vectors.dot(weights.apply(term.observable()), state);
        });
    return new Prediction(
        rows[0] + point.sum().offset(), Arrays.stream(rows).skip(1).map(Math::abs).sum());
  }

  private double[] at(Scale scale) {
    return values.get(
        scale,
        () ->
            data.rising().compare(scale, from) > 0
                ? above.get().at(scale)
                : table.evolve(input, coupling, from, scale).toVector());
  }

  private double[] derivativeAt(Scale scale) {
    return derivatives.get(
        scale,
        () -> {
          double[] slope = slopeInTime(scale);
          Vectors.scale(data.timePerLogQ2(scale), slope, slope);
          return slope;
        });
  }

  /** Where the last segment doesn't go up, this is the slope of one that starts at the scale. */
  private double[] slopeInTime(Scale scale) {
    var segments = coupling.segments(from, scale);
    return segments.get(segments.size() - 1).time() > 0
        ? above.get().slope(scale)
        : SegmentStates.firstSlope(table.operators(), coupling.flavours(scale), at(scale));
  }
}
