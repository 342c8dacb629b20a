package org.t3op.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.t3op.coupling.Segment;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Flavour;
import org.t3op.internal.Lazy;
import org.t3op.internal.curve.Chebyshev.Knots;
import org.t3op.internal.evolve.Operators;
import org.t3op.internal.evolve.TransposedEvolver;
import org.t3op.internal.flavour.SymmetryClass;
import org.t3op.internal.linear.BlockTriangular;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.mesh.Layout;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.symmetry.Family;
import org.t3op.observable.Combination;
import org.t3op.observable.Observable;

/**
 * Makes the blocks of a few neighbouring x cells of one observable.
 *
 * <p>Number the flavours from 0. Their sum and the differences d_k = q_0 + … + q_k−1 − k q_k are
 * orthogonal, so each flavour is easily put together from them. The light flavours, which are
 * active all the way, have differences that evolve alike and by themselves, and share one block.
 * The rest depends on the light flavours only through their sum.
 */
final class BlockFolder {
  /** A block whose sources have no numbers yet. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or copied.
  record Made(int scaleCell, int xCell, float[][] rows, List<Use> uses) {}

  /** One product: how much of each function the block multiplies, and each parton gets. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or copied.
  record Use(Map<Correlator, Double> source, double[] partons) {}

  private final Operators operators;
  private final Mesh mesh;
  private final Layout layout;
  private final CurvePlan.Stored curve;
  private final int firstCell;
  private final int endCell;

  BlockFolder(Operators operators, Mesh mesh, CurvePlan.Stored curve, int firstCell, int endCell) {
    this.operators = operators;
    this.mesh = mesh;
    layout = mesh.layout();
    this.curve = curve;
    this.firstCell = firstCell;
    this.endCell = endCell;
  }

  /** Runs the callback after each scale cell. */
  List<Made> fold(List<ScaleCell> cells, Runnable progress) {
    double[][] quark = weights(Combination.quark(Flavour.U));
    Lazy<double[][]> antiquark = new Lazy<>(() -> weights(Combination.antiquark(Flavour.U)));
    List<Made> made = new ArrayList<>();
    for (int c = 0; c < cells.size(); c++) {
      for (Family family : curve.families()) {
        Cell cell = new Cell(cells.get(c), c, family, made);
        if (family.isChiralOdd()) {
          cell.addChiralOdd(quark, 1, 0);
          cell.addChiralOdd(antiquark.get(), 0, 1);
        } else {
          cell.addChiralEven(quark);
        }
      }
      progress.run();
    }
    return made;
  }

  /** The weights on the evolved functions of each coefficient in x, cell by cell. */
  private double[][] weights(Combination target) {
    return IntStream.range(firstCell, endCell)
        .mapToObj(a -> Knots.INSIDE.series(curve.xOrders()[a], k -> at(target, a, k).weights(mesh)))
        .flatMap(Arrays::stream)
        .toArray(double[][]::new);
  }

  private Observable at(Combination target, int xCell, int knot) {
    XCells x = curve.x();
    Observable value = curve.kind().at(target, x == null ? 1 : x.knot(xCell, knot));
    return x == null && xCell > 0 ? value.tails().get(xCell - 1) : value;
  }

  /** The work for one scale cell and one family of quark functions. */
  private final class Cell {
    private final ScaleCell scales;
    private final int index;
    private final Family family;
    private final SymmetryClass part;
    private final List<Made> made;
    private final int inputFlavours;
    private final int light;

    Cell(ScaleCell scales, int index, Family family, List<Made> made) {
      this.scales = scales;
      this.index = index;
      this.family = family;
      int up = layout.offset(family.member(Flavour.U));
      part =
          SymmetryClass.all(mesh).stream()
              .filter(c -> up < c.offset + c.length)
              .findFirst()
              .orElseThrow();
      this.made = made;
      inputFlavours = scales.coupling().flavours(scales.from());
      light = Math.min(inputFlavours, scales.flavours());
    }

    /** Each flavour evolves by itself, so only the light ones are not zero. */
    void addChiralOdd(double[][] weights, int quark, int antiquark) {
      add(
          carryBack(weights, only(0)),
          family.member(Flavour.U),
          IntStream.range(0, light)
              .mapToObj(j -> new Use(quarks(only(j)), partons(only(j), quark, antiquark)))
              .toList());
    }

    /** An antiquark has the quark's weights on S+, and their opposite on S−. */
    void addChiralEven(double[][] weights) {
      int parity = family == Family.S_PLUS ? 1 : -1;
      int antiquark = curve.kind().hasAntiquarks() ? parity : 0;
      add(
          carryBack(weights, difference(1)),
          family.member(Flavour.U),
          IntStream.range(1, light)
              .mapToObj(k -> new Use(quarks(difference(k)), partons(difference(k), 1, antiquark)))
              .toList());
      for (int k = light; k <= scales.flavours(); k++) {
        double[] flavours = k < scales.flavours() ? difference(k) : sum(k);
        double[] partons = partons(flavours, 1, antiquark);
        double[][] rows = carryBack(weights, flavours);
        add(rows, family.member(Flavour.U), List.of(new Use(quarks(sum(light)), partons)));
        List<Correlator> others = new ArrayList<>(family.members().subList(light, inputFlavours));
        others.add(Family.gluon(parity).members().get(0));
        others.forEach(other -> add(rows, other, List.of(new Use(Map.of(other, 1.0), partons))));
      }
    }

    /** The weights of a sum of flavours on the input's part, for each knot in time and row. */
    private double[][] carryBack(double[][] ofUp, double[] flavours) {
      TransposedEvolver evolver = new TransposedEvolver(operators);
      int size = layout.subspace(family.member(Flavour.U)).size();
      List<List<Segment>> paths = scales.pathsToKnots();
      for (int row = 0; row < ofUp.length; row++) {
        double[] weights = new double[layout.size()];
        int up = layout.offset(family.member(Flavour.U));
        for (int j = 0; j < flavours.length; j++) {
          int offset = layout.offset(family.members().get(j));
          for (int i = 0; i < size; i++) {
            weights[offset + i] = flavours[j] * ofUp[row][up + i];
          }
        }
        for (int knot = 0; knot < paths.size(); knot++) {
          evolver.add(knot * ofUp.length + row, paths.get(knot), 1, weights);
        }
      }
      double[][] rows = new double[paths.size() * ofUp.length][part.length];
      evolver.carryBack((row, offset, weights) -> Vectors.addScaled(1, weights, rows[row]));
      return rows;
    }

    /** Adds a block for each x cell, from the rows' weights on one function. */
    private void add(double[][] rows, Correlator function, List<Use> uses) {
      int start = layout.offset(function) - part.offset;
      int end = start + layout.subspace(function).size();
      int knots = scales.order();
      int perKnot = rows.length / knots;
      for (int a = firstCell, first = 0; a < endCell; first += curve.xOrders()[a++]) {
        int order = curve.xOrders()[a];
        double[][] block = new double[knots * order][];
        for (int k = 0; k < order; k++) {
          int row = first + k;
          double[][] inTime =
              Knots.WITH_ENDS.series(
                  knots, i -> Arrays.copyOfRange(rows[i * perKnot + row], start, end));
          for (int i = 0; i < knots; i++) {
            block[i * order + k] = inTime[i];
          }
        }
        float[][] trimmed = withoutLeadingZeros(block);
        if (trimmed[0].length > 0) {
          made.add(new Made(index, a, trimmed, uses));
        }
      }
    }

    private Map<Correlator, Double> quarks(double[] flavours) {
      Map<Correlator, Double> source = new EnumMap<>(Correlator.class);
      for (int j = 0; j < flavours.length; j++) {
        if (flavours[j] != 0) {
          source.put(family.members().get(j), flavours[j]);
        }
      }
      return source;
    }
  }

  /** A row needs only the unknowns at its own x and beyond, and these come last. */
  private static float[][] withoutLeadingZeros(double[][] rows) {
    int length = rows[0].length;
    int first =
        IntStream.range(0, length)
            .filter(j -> Arrays.stream(rows).anyMatch(row -> row[j] != 0))
            .findFirst()
            .orElse(length);
    return Arrays.stream(rows)
        .map(row -> BlockTriangular.narrow(Arrays.copyOfRange(row, first, length)))
        .toArray(float[][]::new);
  }

  /** How much each parton holds of one of the orthogonal sums of flavours. */
  private static double[] partons(double[] flavours, int quark, int antiquark) {
    double[] partons = new double[CurveBlocks.PARTONS];
    List<Flavour> inOrder = List.of(Flavour.values());
    for (int j = 0; j < flavours.length; j++) {
      Flavour flavour = inOrder.get(j);
      Combination both =
          Combination.quark(flavour)
              .times(quark)
              .plus(Combination.antiquark(flavour).times(antiquark));
      Vectors.addScaled(
          flavours[j] / Vectors.dot(flavours, flavours), CurveBlocks.partons(both), partons);
    }
    return partons;
  }

  private static double[] only(int flavour) {
    return IntStream.rangeClosed(0, flavour).mapToDouble(j -> j == flavour ? 1 : 0).toArray();
  }

  private static double[] sum(int count) {
    return IntStream.range(0, count).mapToDouble(j -> 1).toArray();
  }

  private static double[] difference(int k) {
    return IntStream.rangeClosed(0, k).mapToDouble(j -> j < k ? 1 : -k).toArray();
  }
}
