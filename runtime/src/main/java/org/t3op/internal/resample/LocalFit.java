package org.t3op.internal.resample;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.t3op.hexagon.Point;
import org.t3op.internal.resample.Neighbourhood.Neighbour;

/**
 * A weighted least-squares fit of (1 − ρ) · polynomial to the samples around a node. In a sextant ρ
 * is linear, so this is a polynomial that vanishes on the edge, and its error is O(h^(degree + 1)).
 *
 * @param degree the polynomial's total degree
 * @param singular whether terms like √ρ join the polynomial
 * @param maxLebesgue the most by which the stencil may magnify errors in the values
 */
record LocalFit(int degree, boolean singular, double maxLebesgue) {
  /** In steps of the grid. Stencils grow large only where one axis is far finer than the other. */
  private static final double MAX_RADIUS = 150;

  private static final double GROWTH = 1.2;
  private static final int SINGULAR_TERMS = 3;
  private static final double MAX_RESIDUAL = 1e-10;

  /** Samples for each term. With fewer, stencils are no more accurate, and less stable. */
  private static final double OVERSAMPLING = 1.6;

  /** The squared distance, in units of the radius, within which all samples weigh alike. */
  private static final double CORE = 0.02;

  /** The stencil of the smallest neighbourhood that gives a stable one. */
  Optional<Stencil> stencil(Neighbourhood neighbourhood) {
    for (double radius = 0.6 * (degree + 1); radius < MAX_RADIUS; radius *= GROWTH) {
      List<Neighbour> neighbours = neighbourhood.within(radius);
      if (neighbours.size() >= OVERSAMPLING * terms()) {
        Optional<Stencil> stencil = solve(neighbourhood.node(), neighbours, radius);
        if (stencil.isPresent()) {
          return stencil;
        }
      }
    }
    return Optional.empty();
  }

  private int terms() {
    return (degree + 1) * (degree + 2) / 2 + (singular ? SINGULAR_TERMS : 0);
  }

  /** With the weighted design matrix A = QR and the terms t at the node, c = W A (RᵀR)⁻¹ t. */
  private Optional<Stencil> solve(Point node, List<Neighbour> neighbours, double radius) {
    int count = neighbours.size();
    Frame frame = Frame.around(node, neighbours);
    double[] weights = new double[count];
    DMatrixRMaj design = new DMatrixRMaj(count, terms());
    for (int row = 0; row < count; row++) {
      Neighbour neighbour = neighbours.get(row);
      weights[row] = weight(neighbour.squaredSteps() / (radius * radius));
      writeTerms(frame, neighbour.point(), weights[row], design.data, row * terms());
    }
    DMatrixRMaj atNode = new DMatrixRMaj(terms(), 1);
    writeTerms(frame, node, 1, atNode.data, 0);
    return shortestSolution(design, atNode)
        .map(
            solution -> {
              int[] samples = new int[count];
              for (int row = 0; row < count; row++) {
                samples[row] = neighbours.get(row).sample();
                weights[row] *= solution.get(row) * neighbours.get(row).sign();
              }
              return new Stencil(samples, weights);
            })
        .filter(stencil -> stencil.lebesgueConstant() <= maxLebesgue);
  }

  /** Falls as the remainder of the Taylor series grows, but stays finite at the node. */
  private double weight(double squaredDistance) {
    double inverse = 1 / Math.sqrt(squaredDistance + CORE);
    double weight = 1;
    for (int power = 0; power <= degree; power++) {
      weight *= inverse;
    }
    return weight;
  }

  /** The shortest y with Aᵀy = t; empty if the samples don't determine the fit. */
  private static Optional<DMatrixRMaj> shortestSolution(DMatrixRMaj a, DMatrixRMaj t) {
    QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(a.numRows, a.numCols);
    if (!qr.decompose(a.copy())) {
      return Optional.empty();
    }
    DMatrixRMaj lower = CommonOps_DDRM.transpose(qr.getR(null, true), null);
    DMatrixRMaj y = new DMatrixRMaj(a.numRows, 1);
    DMatrixRMaj residual = t.copy();
    // The second pass recovers the digits that solving with RᵀR loses.
    for (int pass = 0; pass < 2; pass++) {
      TriangularSolver_DDRM.solveL(lower.data, residual.data, a.numCols);
      TriangularSolver_DDRM.solveTranL(lower.data, residual.data, a.numCols);
      CommonOps_DDRM.multAdd(a, residual, y);
      residual.setTo(t);
      CommonOps_DDRM.multAddTransA(-1, a, y, residual);
    }
    return CommonOps_DDRM.elementSumAbs(residual) <= MAX_RESIDUAL
        ? Optional.of(y)
        : Optional.empty();
  }

  private void writeTerms(Frame frame, Point point, double weight, double[] row, int start) {
    double u = (point.x1() - frame.centre.x1()) / frame.width;
    double v = (point.x2() - frame.centre.x2()) / frame.height;
    double factor = weight * (1 - point.rho());
    int next = start;
    double powerOfU = factor;
    for (int i = 0; i <= degree; i++, powerOfU *= u) {
      double term = powerOfU;
      for (int j = 0; i + j <= degree; j++, term *= v) {
        row[next++] = term;
      }
    }
    if (singular) {
      double root = factor * Math.sqrt(point.rho() / Math.max(frame.width, frame.height));
      // Within a sextant, this is a linear function of the position along the side.
      double along = (Math.abs(point.x1()) - Math.abs(point.x2())) / point.rho();
      for (int i = 0; i < SINGULAR_TERMS; i++, root *= along) {
        row[next++] = root;
      }
    }
  }

  /** Coordinates in which the neighbours lie between −1 and 1. */
  private record Frame(Point centre, double width, double height) {
    static Frame around(Point centre, List<Neighbour> neighbours) {
      double width = Rounding.NOISE;
      double height = Rounding.NOISE;
      for (Neighbour neighbour : neighbours) {
        width = Math.max(width, Math.abs(neighbour.point().x1() - centre.x1()));
        height = Math.max(height, Math.abs(neighbour.point().x2() - centre.x2()));
      }
      return new Frame(centre, width, height);
    }
  }
}
