package example;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.linear.DiagonalMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer.Optimum;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.random.CorrelatedRandomVectorGenerator;
import org.hipparchus.random.GaussianRandomGenerator;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.Pair;
import org.t3op.evolution.FoldedTable;

/** The least-squares fit of the model to a data set. */
record Fit(RealVector parameters, RealMatrix covariance, double chiSquared) {
  private static final int MAX_STEPS = 200;
  private static final double SINGULAR = 1e-14;

  /** Minimises χ². The data are in the order of the folded table's rows. */
  static Fit of(FoldedTable folded, List<Measurement> data, double[] start) {
    double[] weights = data.stream().mapToDouble(point -> Math.pow(point.error(), -2)).toArray();
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .model(parameters -> predictionsAndJacobian(folded, parameters.toArray()))
            .target(data.stream().mapToDouble(Measurement::value).toArray())
            .weight(new DiagonalMatrix(weights))
            .start(start)
            .maxIterations(MAX_STEPS)
            .maxEvaluations(MAX_STEPS)
            .build();
    Optimum best = new LevenbergMarquardtOptimizer().optimize(problem);
    return new Fit(best.getPoint(), best.getCovariances(SINGULAR), best.getChiSquare());
  }

  /** Predictions are linear in the input, so their derivative is the derivative's prediction. */
  static Pair<RealVector, RealMatrix> predictionsAndJacobian(
      FoldedTable folded, double[] parameters) {
    Model model = new Model(folded.grid(), parameters);
    RealMatrix jacobian = MatrixUtils.createRealMatrix(folded.size(), parameters.length);
    for (int i = 0; i < parameters.length; i++) {
      jacobian.setColumn(i, folded.predict(model.derivative(i)));
    }
    return Pair.create(MatrixUtils.createRealVector(folded.predict(model.functions())), jacobian);
  }

  Measurement parameter(int i) {
    return new Measurement(parameters.getEntry(i), Math.sqrt(covariance.getEntry(i, i)));
  }

  /** Sets of parameters, drawn from the Gaussian of the best fit and its covariance. */
  List<double[]> replicas(int count, RandomGenerator random) {
    var gaussian =
        new CorrelatedRandomVectorGenerator(
            parameters.toArray(), covariance, 0, new GaussianRandomGenerator(random));
    return Stream.generate(gaussian::nextVector).limit(count).toList();
  }
}
