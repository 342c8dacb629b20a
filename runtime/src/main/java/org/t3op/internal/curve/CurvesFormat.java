package org.t3op.internal.curve;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.internal.FlavourCount;
import org.t3op.internal.curve.CurveBlocks.Block;
import org.t3op.internal.curve.CurveBlocks.Product;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.hdf5.CheckedFileWriter;
import org.t3op.internal.hdf5.Envelope;
import org.t3op.internal.io.AtomicFile;
import org.t3op.internal.table.FoldedHeader;

/** Reads and writes folded curves. See docs/format-curves.md. */
public final class CurvesFormat {
  private static final String OBSERVABLES = "observables";
  private static final String MASS = "target_mass";
  private static final String MASS_PARTS = "target_mass_parts";
  private static final String SOURCES = "sources";
  private static final String SCALE_EDGES = "scales/edges";
  private static final String SCALE_VARIABLE = "scales/variable";
  private static final String SCALE_CELL = "scales/cell";
  private static final String SCALE_ORDERS = "scales/orders";
  private static final String SCALE_FLAVOURS = "scales/flavours";
  private static final String ALPHA_S_Q2 = "alpha_s/q2";
  private static final String ALPHA_S = "alpha_s/values";

  // In each observable's group.
  private static final String X_EDGES = "x_edges";
  private static final String X_ORDERS = "x_orders";
  private static final String BLOCKS = "blocks";
  private static final String VALUES = "values";
  private static final String PRODUCT_SOURCES = "product_sources";
  private static final String PRODUCT_PARTONS = "product_partons";
  private static final String TARGETS = "targets";
  private static final String TARGET_PARTONS = "target_partons";
  private static final String MASS_FACTORS = "mass_factors";
  private static final String X_POWER = "x_power";

  private final CheckedFile file;

  private CurvesFormat(CheckedFile file) {
    this.file = file;
  }

  private static String group(String observable) {
    return "curves/" + observable + "/";
  }

  public static void write(CurveSet curves, AtomicFile target) {
    CheckedFileWriter writer = new CheckedFileWriter(Envelope.Kind.CURVES);
    curves.header().write(writer);
    writer.attribute(OBSERVABLES, String.join(" ", curves.observables()));
    writer.dataset(SOURCES, curves.sources());
    writer.dataset(SCALE_EDGES, curves.scales().edges());
    writer.dataset(SCALE_VARIABLE, curves.scales().variable());
    writer.dataset(SCALE_CELL, curves.scales().cells());
    writer.dataset(SCALE_ORDERS, curves.scales().orders());
    writer.dataset(SCALE_FLAVOURS, curves.scales().flavours());
    writer.dataset(ALPHA_S_Q2, curves.alphaS()[0]);
    writer.dataset(ALPHA_S, curves.alphaS()[1]);
    curves.blocks().forEach((name, blocks) -> write(blocks, group(name), writer));
    curves
        .withMass()
        .forEach(
            (name, formula) -> {
              writer.attribute(MASS, String.valueOf(formula.mass()));
              writer.attribute(MASS_PARTS, String.join(" ", curves.massParts()));
              writer.dataset(group(name) + MASS_FACTORS, formula.factors());
              writer.dataset(group(name) + X_POWER, new int[] {formula.power()});
            });
    target.write(writer::writeTo);
  }

  private static void write(CurveBlocks curve, String group, CheckedFileWriter writer) {
    XCells x = curve.x();
    if (x != null) {
      writer.dataset(group + X_EDGES, x.edges());
    }
    writer.dataset(group + X_ORDERS, curve.xOrders());
    writer.dataset(
        group + BLOCKS,
        curve.blocks().stream()
            .map(b -> new int[] {b.scaleCell(), b.xCell(), b.width(), b.products().size()})
            .toArray(int[][]::new));
    writer.dataset(group + VALUES, () -> joined(curve.blocks()));
    List<Product> products = curve.blocks().stream().flatMap(b -> b.products().stream()).toList();
    writer.dataset(group + PRODUCT_SOURCES, products.stream().mapToInt(Product::source).toArray());
    writer.dataset(
        group + PRODUCT_PARTONS, products.stream().map(Product::partons).toArray(double[][]::new));
    writer.dataset(group + TARGETS, curve.targets().keySet().toArray(String[]::new));
    writer.dataset(group + TARGET_PARTONS, curve.targets().values().toArray(double[][]::new));
  }

  private static float[] joined(List<Block> blocks) {
    FloatBuffer all =
        FloatBuffer.allocate(blocks.stream().mapToInt(b -> b.rows().length * b.width()).sum());
    blocks.stream().flatMap(block -> Arrays.stream(block.rows())).forEach(all::put);
    return all.array();
  }

  /** Reads and checks the whole file. */
  public static CurveSet read(CheckedFile file) {
    file.requireKind(Envelope.Kind.CURVES);
    file.checkAll();
    return new CurvesFormat(file).read();
  }

  private CurveSet read() {
    FoldedHeader header = FoldedHeader.read(file);
    double[][] sources = matrix(SOURCES, -1, header.functions().size());
    int[] sourceLengths = Stream.of(sources).mapToInt(source -> length(source, header)).toArray();
    ScaleMap scales = scales();
    List<String> observables = names(OBSERVABLES);
    List<String> parts = file.attributes().containsKey(MASS_PARTS) ? names(MASS_PARTS) : List.of();
    Map<String, CurveBlocks> blocks = new LinkedHashMap<>();
    Map<String, MassFormula> withMass = new LinkedHashMap<>();
    for (String name : observables) {
      if (file.has(group(name) + MASS_FACTORS)) {
        withMass.put(
            name,
            new MassFormula(
                file.attribute(MASS, Double::valueOf),
                file.ints(group(name) + X_POWER)[0],
                matrix(group(name) + MASS_FACTORS, parts.size(), -1)));
      } else {
        blocks.put(name, blocks(group(name), scales, sourceLengths));
      }
    }
    parts.forEach(name -> blocks.put(name, blocks(group(name), scales, sourceLengths)));
    double[][] alphaS = {file.doubles(ALPHA_S_Q2), file.doubles(ALPHA_S)};
    require(alphaS[0].length == alphaS[1].length, ALPHA_S);
    return new CurveSet(header, sources, scales, observables, blocks, withMass, parts, alphaS);
  }

  private List<String> names(String attribute) {
    return file.attribute(attribute, text -> List.of(text.split(" ", -1)));
  }

  private int length(double[] source, FoldedHeader header) {
    int[] lengths =
        IntStream.range(0, source.length)
            .filter(f -> source[f] != 0)
            .map(f -> header.mesh().layout().subspace(header.functions().get(f)).size())
            .distinct()
            .toArray();
    require(lengths.length == 1, SOURCES);
    return lengths[0];
  }

  private ScaleMap scales() {
    double[] edges = edges(SCALE_EDGES);
    int[] orders = within(SCALE_ORDERS, 1, XCells.MOST_COEFFICIENTS);
    int[] flavours = within(SCALE_FLAVOURS, FlavourCount.MIN, FlavourCount.MAX);
    int[] cells = within(SCALE_CELL, 0, orders.length - 1);
    require(cells.length == edges.length - 1, SCALE_CELL);
    return new ScaleMap(
        edges, matrix(SCALE_VARIABLE, cells.length, ScaleMap.POWERS), cells, orders, flavours);
  }

  private CurveBlocks blocks(String group, ScaleMap scales, int[] sourceLengths) {
    int[] xOrders = within(group + X_ORDERS, 1, XCells.MOST_COEFFICIENTS);
    int[] layout = within(group + BLOCKS, 0, Integer.MAX_VALUE);
    int[] sources = within(group + PRODUCT_SOURCES, 0, sourceLengths.length - 1);
    double[][] partons = matrix(group + PRODUCT_PARTONS, sources.length, CurveBlocks.PARTONS);
    require(layout.length % 4 == 0, group + BLOCKS);
    List<Block> blocks = new ArrayList<>();
    int next = 0;
    for (int b = 0; b < layout.length; b += 4) {
      int count = layout[b + 3];
      require(layout[b] < scales.orders().length && layout[b + 1] < xOrders.length, group + BLOCKS);
      require(layout[b + 2] > 0 && count > 0 && count <= sources.length - next, group + BLOCKS);
      List<Product> products = new ArrayList<>();
      for (; products.size() < count; next++) {
        require(layout[b + 2] <= sourceLengths[sources[next]], group + BLOCKS);
        products.add(new Product(sources[next], partons[next]));
      }
      int height = scales.orders()[layout[b]] * xOrders[layout[b + 1]];
      blocks.add(new Block(layout[b], layout[b + 1], new float[height][], products));
    }
    require(next == sources.length, group + BLOCKS);
    fill(blocks, group + VALUES, layout);
    return new CurveBlocks(xCells(group, xOrders), xOrders, blocks, targets(group));
  }

  private void fill(List<Block> blocks, String path, int[] layout) {
    int[] widths =
        IntStream.range(0, blocks.size())
            .flatMap(
                b -> IntStream.range(0, blocks.get(b).rows().length).map(r -> layout[4 * b + 2]))
            .toArray();
    require(Arrays.stream(widths).asLongStream().sum() == file.entry(path).count(), path);
    float[][] rows = file.floats(path, widths);
    int first = 0;
    for (Block block : blocks) {
      System.arraycopy(rows, first, block.rows(), 0, block.rows().length);
      first += block.rows().length;
    }
  }

  private @Nullable XCells xCells(String group, int[] orders) {
    if (!file.has(group + X_EDGES)) {
      require(Arrays.stream(orders).allMatch(order -> order == 1), group + X_ORDERS);
      return null;
    }
    double[] edges = edges(group + X_EDGES);
    require(edges.length == orders.length + 1 && edges[orders.length] == 1, group + X_EDGES);
    return new XCells(edges, orders);
  }

  private Map<String, double[]> targets(String group) {
    String[] names = file.strings(group + TARGETS);
    double[][] partons = matrix(group + TARGET_PARTONS, names.length, CurveBlocks.PARTONS);
    Map<String, double[]> targets = new LinkedHashMap<>();
    IntStream.range(0, names.length).forEach(t -> targets.put(names[t], partons[t]));
    return targets;
  }

  private double[] edges(String path) {
    double[] edges = file.doubles(path);
    require(
        edges[0] > 0 && IntStream.range(1, edges.length).allMatch(i -> edges[i] >= edges[i - 1]),
        path);
    return edges;
  }

  private int[] within(String path, int least, int most) {
    int[] values = file.ints(path);
    require(Arrays.stream(values).allMatch(value -> value >= least && value <= most), path);
    return values;
  }

  /** A size of −1 stands for any. */
  private double[][] matrix(String path, int height, int width) {
    List<Integer> shape = file.entry(path).shape();
    require(
        shape.size() == 2
            && (height < 0 || shape.get(0) == height)
            && (width < 0 || shape.get(1) == width),
        path);
    return file.rows(path, 0, shape.get(0));
  }

  private void require(boolean fits, String path) {
    if (!fits) {
      throw file.damaged(path + " doesn't fit the rest of the file");
    }
  }
}
