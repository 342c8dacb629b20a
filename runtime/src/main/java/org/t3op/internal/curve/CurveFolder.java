package org.t3op.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.coupling.Segment;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Flavour;
import org.t3op.internal.Tasks;
import org.t3op.internal.evolve.DroppedFlavours;
import org.t3op.internal.evolve.Operators;
import org.t3op.internal.evolve.StepSchedule;
import org.t3op.internal.symmetry.Family;
import org.t3op.internal.table.FoldedHeader;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.TableFile;
import org.t3op.internal.table.TableWarnings;
import org.t3op.observable.Combination;
import org.t3op.observable.Target;

/** Carries out a plan: shares its blocks out among tasks, and puts them together. */
public final class CurveFolder {
  /** So many coefficients in x go through the operators together, whatever the threads. */
  private static final int ROWS_A_TASK = 48;

  private static final int SAMPLES_OF_ALPHA_S = 33;

  private record Task(CurvePlan.Stored curve, BlockFolder folder, List<BlockFolder.Made> made) {}

  private final TableFile table;
  private final CurvePlan plan;
  private final List<Task> tasks = new ArrayList<>();
  private final List<Map<Correlator, Double>> sources = new ArrayList<>();

  public CurveFolder(TableFile table, Operators operators, CurvePlan plan) {
    this.table = table;
    this.plan = plan;
    for (CurvePlan.Stored curve : plan.stored) {
      int[] orders = curve.xOrders();
      for (int first = 0, end = 0; first < orders.length; first = end) {
        for (int rows = 0; end < orders.length && rows + orders[end] <= ROWS_A_TASK; end++) {
          rows += orders[end];
        }
        tasks.add(
            new Task(
                curve,
                new BlockFolder(operators, plan.mesh, curve, first, end),
                new ArrayList<>()));
      }
    }
  }

  public CurveSet fold(Executor executor, DoubleConsumer progress) {
    List<Scale> ends =
        List.of(
            plan.scaleCells.get(0).lower(),
            plan.scaleCells.get(plan.scaleCells.size() - 1).upper());
    ends.forEach(this::requireSectors);
    ScaleMap scales = ScaleMap.of(plan.scaleCells);
    double share = 1.0 / (tasks.size() * plan.scaleCells.size());
    Tasks.run(
        tasks.size(),
        executor,
        i ->
            tasks
                .get(i)
                .made
                .addAll(tasks.get(i).folder.fold(plan.scaleCells, () -> progress.accept(share))));
    Map<String, CurveBlocks> blocks = new LinkedHashMap<>();
    plan.stored.forEach(curve -> blocks.put(curve.kind().name(), blocksOf(curve)));
    List<Correlator> used = sources.stream().flatMap(source -> source.keySet().stream()).toList();
    FoldedHeader header = FoldedHeader.of(table, plan.coupling, plan.from, used, warnings(ends));
    List<Correlator> functions = header.functions();
    return new CurveSet(
        header,
        sources.stream()
            .map(
                source ->
                    functions.stream().mapToDouble(f -> source.getOrDefault(f, 0.0)).toArray())
            .toArray(double[][]::new),
        scales,
        plan.observables,
        blocks,
        plan.withMass,
        plan.massParts,
        alphaS(scales));
  }

  private void requireSectors(Scale end) {
    StepSchedule schedule = new StepSchedule(table, plan.coupling.segments(plan.from, end));
    List<Family> families = plan.stored.stream().flatMap(c -> c.families().stream()).toList();
    for (Segment segment : schedule.segments()) {
      Sector.all(segment.flavours(), segment.flavours()).stream()
          .filter(sector -> segment.time() != 0 && families.contains(quarksOf(sector)))
          .forEach(table::requireSector);
    }
  }

  private static Family quarksOf(Sector sector) {
    if (sector instanceof Sector.ChiralOdd odd) {
      return odd.family();
    }
    return Family.quark(
        sector instanceof Sector.Singlet singlet
            ? singlet.parity()
            : ((Sector.NonSinglet) sector).parity());
  }

  private CurveBlocks blocksOf(CurvePlan.Stored curve) {
    List<CurveBlocks.Block> blocks =
        tasks.stream()
            .filter(task -> task.curve.kind().equals(curve.kind()))
            .flatMap(task -> task.made.stream())
            .sorted(
                Comparator.comparingInt(BlockFolder.Made::scaleCell)
                    .thenComparingInt(BlockFolder.Made::xCell))
            .map(
                made ->
                    new CurveBlocks.Block(
                        made.scaleCell(),
                        made.xCell(),
                        made.rows(),
                        made.uses().stream().map(this::product).toList()))
            .toList();
    return new CurveBlocks(curve.x(), curve.xOrders(), blocks, targets(curve.kind()));
  }

  private CurveBlocks.Product product(BlockFolder.Use use) {
    if (!sources.contains(use.source())) {
      sources.add(use.source());
    }
    return new CurveBlocks.Product(sources.indexOf(use.source()), use.partons());
  }

  private static Map<String, double[]> targets(CurveKind kind) {
    Map<String, double[]> targets = new LinkedHashMap<>();
    Stream<Combination> all =
        kind.hasAntiquarks()
            ? Stream.concat(
                Stream.of(Flavour.values()).map(Combination::quark),
                Stream.of(Flavour.values()).map(Combination::antiquark))
            : Stream.of(Target.values()).map(Combination::of);
    all.forEach(target -> targets.put(target.toString(), CurveBlocks.partons(target)));
    return targets;
  }

  /** Evenly in ln Q² over all that the evolution passes, but not where αs may have a step. */
  private double[][] alphaS(ScaleMap scales) {
    Coupling coupling = plan.coupling;
    double lowest = Math.min(plan.from.q2(), scales.lowest());
    double highest = Math.max(plan.from.q2(), scales.highest());
    double[] q2 =
        IntStream.range(0, SAMPLES_OF_ALPHA_S)
            .mapToDouble(i -> lowest * Math.pow(highest / lowest, i / (SAMPLES_OF_ALPHA_S - 1.0)))
            .map(each -> Math.min(each, highest))
            .map(each -> isAtThreshold(each) ? each * (each < highest ? 1.001 : 0.999) : each)
            .sorted()
            .distinct()
            .toArray();
    return new double[][] {
      q2, Arrays.stream(q2).map(each -> coupling.alphaS(Scale.ofQ2(each))).toArray()
    };
  }

  private boolean isAtThreshold(double q2) {
    return plan.coupling.thresholds().stream()
        .anyMatch(threshold -> Math.abs(q2 / threshold.q2() - 1) < 1e-4);
  }

  private List<String> warnings(List<Scale> ends) {
    return Stream.of(
            TableWarnings.of(table.file().attributes()),
            plan.coupling.warnings(Stream.concat(Stream.of(plan.from), ends.stream()).toList()),
            DroppedFlavours.warnings(plan.coupling, plan.from, ends))
        .flatMap(List::stream)
        .toList();
  }
}
