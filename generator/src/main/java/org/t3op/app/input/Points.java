package org.t3op.app.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.t3op.BadInputException;
import org.t3op.app.csv.DataTable;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Point;
import org.t3op.internal.Rounded;
import org.t3op.internal.mesh.Mesh;

/** The points at which results are wanted. */
public final class Points {
  private static final int MAX_LATTICE = 2001;
  private static final int LINE_STEPS = 100;

  /** Forgives fractions that were printed with four decimals. */
  private static final double SUM_TOLERANCE = 2e-4;

  /** A fraction with fewer than two decimals counts as having two. */
  private static final double COARSEST_UNIT = 0.01;

  /** Relative: the noise of single precision, and the most that is put down to few digits. */
  private static final double LEAST_ROUNDING = 1e-7;

  private static final double MOST_ROUNDING = 1.1e-3;

  private Points() {}

  /** The momentum fraction, or ±ρ_min or ±1 if only its rounding takes it beyond them. */
  public static double unrounded(double x, Grid grid) {
    double size = Math.abs(x);
    if (size > 1 && size < 1 + 2 * LEAST_ROUNDING) {
      return Math.signum(x);
    }
    return size < grid.rhoMin() && isRoundedMinimum(size, Digits.of(x).unit(x) / 2, grid)
        ? Math.copySign(grid.rhoMin(), x)
        : x;
  }

  /** The point, moved out to ρ_min if only the rounding of its fractions takes it below. */
  public static Point unrounded(Point point, Grid grid) {
    if (Mesh.of(grid).reaches(point.x1(), point.x2())) {
      return point;
    }
    double rounding =
        DoubleStream.of(point.x1(), point.x2())
            .filter(
                x -> x != 0 && (Math.abs(x) == point.rho() || Math.abs(point.x3()) == point.rho()))
            .map(x -> Digits.of(x).unit(x) / 2)
            .sum();
    double stretch =
        isRoundedMinimum(point.rho(), rounding, grid) ? grid.rhoMin() / point.rho() : 1;
    return new Point(stretch * point.x1(), stretch * point.x2());
  }

  private static boolean isRoundedMinimum(double rho, double rounding, Grid grid) {
    double relative = Math.min(rounding / grid.rhoMin() + LEAST_ROUNDING, MOST_ROUNDING);
    return rho >= grid.rhoMin() * (1 - relative);
  }

  public static List<Point> read(Path file, Grid grid) {
    return read(DataTable.read(file, "x1", "x2"), grid);
  }

  public static List<Point> read(DataTable table, Grid grid) {
    checkThirdFraction(table, IntStream.range(0, table.rowCount()).toArray());
    List<Point> points = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      Point point = unrounded(new Point(table.number(row, "x1"), table.number(row, "x2")), grid);
      try {
        Mesh.of(grid).requireReach(point.x1(), point.x2());
      } catch (BadInputException e) {
        throw table.refusal(row, String.valueOf(e.getMessage()));
      }
      points.add(point);
    }
    return points;
  }

  /**
   * A column x3 says nothing new, unless it shows that the file follows another convention.
   *
   * @return whether it shows that the points were rounded in printing
   */
  static boolean checkThirdFraction(DataTable table, int[] rows) {
    if (!table.has("x3")) {
      return false;
    }
    double[] sums = new double[table.rowCount()];
    double[] rounding = new double[table.rowCount()];
    for (String column : List.of("x1", "x2", "x3")) {
      double[] fractions = table.numbersOrNaN(column);
      Arrays.setAll(sums, row -> sums[row] + fractions[row]);
      Digits digits = Digits.of(fractions);
      Arrays.setAll(
          rounding,
          row -> rounding[row] + Math.min(digits.unit(fractions[row]), COARSEST_UNIT) / 2);
    }
    for (int row : rows) {
      if (Math.abs(sums[row]) > Math.max(rounding[row], SUM_TOLERANCE)) {
        throw table.refusal(
            row,
            "x1 + x2 + x3 is %s, not 0. Correct or remove the column x3."
                .formatted(Rounded.toDigits(sums[row], 6)));
      }
    }
    return Arrays.stream(rows).anyMatch(row -> Math.abs(sums[row]) > SUM_TOLERANCE);
  }

  /** (−x, 0) in steps of 0.01. */
  public static List<Point> softGluonLine(Grid grid) {
    return IntStream.range(1, LINE_STEPS)
        .mapToObj(step -> new Point((double) -step / LINE_STEPS, 0))
        .filter(point -> Mesh.of(grid).reaches(point.x1(), point.x2()))
        .toList();
  }

  /** The square lattice x = −1 + 2i/(Np − 1), x2 running fastest, without the hole below ρ_min. */
  public static List<Point> lattice(int np, Grid grid) {
    if (np < 2 || np > MAX_LATTICE) {
      throw new BadInputException(
          "A lattice can't have Np = %s. Give from 2 to %s.".formatted(np, MAX_LATTICE));
    }
    return IntStream.range(0, np * np)
        .mapToObj(index -> new Point(coordinate(index / np, np), coordinate(index % np, np)))
        .filter(point -> Mesh.of(grid).reaches(point.x1(), point.x2()))
        .toList();
  }

  public static double coordinate(int index, int np) {
    return (double) (2 * index - (np - 1)) / (np - 1);
  }
}
