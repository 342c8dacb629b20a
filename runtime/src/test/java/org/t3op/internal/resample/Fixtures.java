package org.t3op.internal.resample;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.t3op.correlators.Resampling;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.HexagonFunction;
import org.t3op.hexagon.Point;
import org.t3op.internal.mesh.ChebyshevMesh;
import org.t3op.internal.mesh.LatticeMesh;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.symmetry.Family;
import org.t3op.internal.symmetry.Relation;

/** Meshes, users' grids and functions for the resampling tests. */
final class Fixtures {
  static final Mesh COMPACT =
      new ChebyshevMesh(8, 0.7, new double[] {0.01, 0.2, 0.55, 1}, new int[] {8, 7, 8});
  static final Mesh STANDARD =
      new ChebyshevMesh(
          14, 0.97, new double[] {0.001, 0.04, 0.25, 0.6, 1}, new int[] {9, 8, 9, 10});
  static final Mesh SMALL =
      new ChebyshevMesh(4, 0.9, new double[] {0.01, 0.3, 1}, new int[] {3, 5});
  static final Mesh UNIFORM = new LatticeMesh(51, 1);

  static final HexagonFunction DOME = (a, b, c) -> (1 - a * a) * (1 - b * b) * (1 - c * c);
  static final HexagonFunction WAVE = (a, b, c) -> DOME.at(a, b, c) * cos(4 * b);

  /** Has no symmetry, and a kink on each line; in a sextant it is (1 − ρ) times a quartic. */
  static final HexagonFunction KINKED =
      (a, b, c) ->
          (1 - rho(a, b))
              * (1 + a + 2 * abs(a) * b - abs(b) * pow(c, 3) + 3 * abs(c) * a * b + abs(a * b * c));

  static final Map<Correlator, HexagonFunction> BENCHMARK =
      Map.of(
          Correlator.T_U, WAVE,
          Correlator.DT_U, (a, b, c) -> DOME.at(a, b, c) * (sin(PI * b) + 4 * (a * a - c * c)),
          Correlator.T_D, (a, b, c) -> DOME.at(a, b, c) * (2 - cos(3 * PI * DOME.at(a, b, c))),
          Correlator.DT_D,
              (a, b, c) -> sin(PI * b) * (2 - 2 * cos(3 * PI * DOME.at(a, b, c))) / sqrt(rho(a, b)),
          Correlator.T3F_PLUS, (a, b, c) -> DOME.at(a, b, c) * sqrt(rho(a, b)) * sin(a - c),
          Correlator.T3F_MINUS, (a, b, c) -> DOME.at(a, b, c) * sqrt(rho(a, b)) * cos(a - c),
          Correlator.E_U, DOME,
          Correlator.H_U, (a, b, c) -> DOME.at(a, b, c) * sin(PI * b) / sqrt(rho(a, b)));

  static final Map<Correlator, HexagonFunction> LIGHT_CONE =
      Map.of(
          Correlator.T_U, (a, b, c) -> 12.406417920071 * (overlap(a, b, c) + overlap(-c, -b, -a)),
          Correlator.DT_U,
              (a, b, c) -> -15.551706970230 * (overlap(a, b, c) - overlap(-c, -b, -a)));

  private Fixtures() {}

  private static double overlap(double x1, double x2, double x3) {
    return x1 < 0 && x2 < 0 ? -x1 * x2 * x2 * pow(1 - x3, 3) : 0;
  }

  private static double rho(double x1, double x2) {
    return new Point(x1, x2).rho();
  }

  /** The part of a function that has the symmetries of a correlator. */
  static HexagonFunction symmetric(Correlator function, HexagonFunction formula) {
    HexagonFunction result = formula;
    for (Relation relation : Family.of(function).relations()) {
      HexagonFunction before = result;
      result =
          (a, b, c) ->
              before.at(a, b, c)
                  + relation.sign() * at(before, relation.symmetry().apply(new Point(a, b)));
    }
    return result;
  }

  static double at(HexagonFunction formula, Point point) {
    return point.rho() >= 1 ? 0 : formula.at(point.x1(), point.x2(), point.x3());
  }

  static double[] values(HexagonFunction formula, List<Point> points) {
    return points.stream().mapToDouble(point -> at(formula, point)).toArray();
  }

  /** Equal steps from −1 to 1, with the rounding noise of the usual formula, and then mapped. */
  static double[] axis(int size, DoubleUnaryOperator map) {
    return IntStream.range(0, size)
        .mapToDouble(i -> -1 + i * (2.0 / (size - 1)))
        .map(map)
        .toArray();
  }

  static List<Point> grid(double[] first, double[] second) {
    List<Point> points = new ArrayList<>();
    for (double x1 : first) {
      for (double x2 : second) {
        points.add(new Point(x1, x2));
      }
    }
    return points;
  }

  static List<Point> lattice(int np) {
    return grid(axis(np, x -> x), axis(np, x -> x));
  }

  /** Has the line x1 = 0, but neither of the others. */
  static List<Point> uneven() {
    return grid(
        axis(61, x -> Math.sinh(1.5 * x) / Math.sinh(1.5)), axis(70, x -> x * (1 + x * x) / 2));
  }

  static List<Point> only(List<Point> points, Predicate<Point> condition) {
    return points.stream().filter(condition).toList();
  }

  static List<Point> shuffled(List<Point> points) {
    List<Point> copy = new ArrayList<>(points);
    Collections.shuffle(copy, new Random(1));
    return copy;
  }

  static double sixDigits(double x) {
    return new BigDecimal(x).round(new MathContext(6)).doubleValue();
  }

  static List<Point> rounded(List<Point> points, DoubleUnaryOperator rounding) {
    return points.stream()
        .map(p -> new Point(rounding.applyAsDouble(p.x1()), rounding.applyAsDouble(p.x2())))
        .toList();
  }

  static Resampling resampling(Mesh mesh, List<Point> points) {
    return Resampling.of(
        mesh,
        points.stream().mapToDouble(Point::x1).toArray(),
        points.stream().mapToDouble(Point::x2).toArray());
  }

  static double[] toNodes(Mesh mesh, List<Point> points, Correlator function, HexagonFunction f) {
    return resampling(mesh, points).toNodes(function, values(f, points));
  }

  /** The largest true error at the nodes of a radius or more. */
  static double error(Mesh mesh, double[] atNodes, HexagonFunction truth, double rho) {
    return IntStream.range(0, atNodes.length)
        .filter(node -> mesh.nodes().get(node).rho() >= rho)
        .mapToDouble(node -> abs(atNodes[node] - at(truth, mesh.nodes().get(node))))
        .max()
        .orElseThrow();
  }

  static double error(Mesh mesh, List<Point> points, Correlator function, HexagonFunction truth) {
    return error(mesh, toNodes(mesh, points, function, truth), truth, 0);
  }
}
