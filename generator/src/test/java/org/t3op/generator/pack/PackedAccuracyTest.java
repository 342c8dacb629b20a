package org.t3op.generator.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.t3op.app.command.Cli;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.file.TablePacker;
import org.t3op.generator.preset.Preset;
import org.t3op.generator.support.Csv;
import org.t3op.generator.support.Reference;
import org.t3op.generator.support.Tables;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.Point;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.Envelope;
import org.t3op.internal.table.PackedFormat;
import org.t3op.internal.table.TableFile;
import org.t3op.observable.Observable;
import org.t3op.observable.Observables;
import org.t3op.observable.Target;

/** The packed presets against the unpacked ones. It holds the figures of docs/bundling.md. */
final class PackedAccuracyTest {
  @TempDir private Path directory;

  @Test
  void compact() throws IOException {
    check(Preset.COMPACT, 4.3e6, 2e-4, 1e-4);
  }

  @Test
  @Tag("slow")
  void standard() throws IOException {
    check(Preset.STANDARD, 24e6, 4e-5, 2e-5);
  }

  @Test
  @Tag("slowest")
  void fine() throws IOException {
    check(Preset.FINE, 47.5e6, 4e-5, 2e-5);
  }

  @Test
  @Tag("slowest")
  void aFinerGridWithMoreLossIsAsSmallAsStandard() throws IOException {
    Path path = directory.resolve("finer.h5");
    String options =
        "--side-nodes 18 --crowding 0.95 --panel-edges 1,0.6,0.25,0.04,0.001"
            + " --radial-nodes 12,10,10,9 --pack --loss 2.2e-4";
    Cli.run(
            Stream.of(List.of("generate", "-o", path), List.of(options.split(" ")))
                .flatMap(List::stream)
                .toArray())
        .succeeds();

    assertThat(Files.size(path)).isLessThan(25_000_000);
    try (OperatorTable fine = OperatorTable.open(Tables.preset(Preset.FINE));
        OperatorTable finer = OperatorTable.open(path)) {
      for (Reference reference : cases()) {
        if (!reference.equals(Reference.TWO_FLAVOURS)) {
          Correlators exact = reference.evolvedBy(fine);
          Correlators found = reference.evolvedBy(finer);

          assertThat(List.of(distance(exact, found), g2Distance(exact, found)))
              .as(reference.toString())
              .allMatch(error -> error < 1e-4);
        }
      }
    }
  }

  private void check(Preset preset, double bytes, double lossLimit, double downLimit)
      throws IOException {
    Path path = pack(preset, 3, 5);
    double functions = 0;
    double g2 = 0;
    double down;
    double recorded;
    try (OperatorTable whole = OperatorTable.open(Tables.preset(preset));
        OperatorTable packed = OperatorTable.open(path);
        OperatorTable twoFlavours = OperatorTable.open(pack(preset, 2, 2))) {
      for (Reference reference : cases()) {
        Correlators exact = reference.evolvedBy(whole);
        Correlators found =
            reference.evolvedBy(reference.equals(Reference.TWO_FLAVOURS) ? twoFlavours : packed);
        functions = Math.max(functions, distance(exact, found));
        g2 = Math.max(g2, g2Distance(exact, found));
      }
      down = upAndDown(packed);
      recorded = PackedFormat.worstLoss(packed.provenance());
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f MB; loss recorded %.1e, in functions %.1e, in x g2 %.1e; up and down %.1e%n",
        preset,
        Files.size(path) / 1e6,
        recorded,
        functions,
        g2,
        down);

    assertThat((double) Files.size(path)).isLessThan(bytes);
    assertThat(List.of(recorded, functions, g2)).allMatch(loss -> loss > 0 && loss < lossLimit);
    assertThat(Math.max(functions, g2)).isLessThan(2 * recorded);
    assertThat(down).isLessThan(downLimit);
  }

  /** The reference cases, and a real fit. */
  private static List<Reference> cases() {
    return Stream.concat(
            Reference.all().stream(),
            Stream.of(4, 100, 10_000)
                .map(q2 -> new Reference("fit", "snowart26", Reference.COUPLING, Scale.ofQ2(q2))))
        .toList();
  }

  private Path pack(Preset preset, int fewestFlavours, int mostFlavours) throws IOException {
    Path path = Files.createFile(directory.resolve(fewestFlavours + ".h5"));
    try (TableFile source =
        TableFile.open(Bytes.open(Tables.preset(preset)), Envelope.Kind.TABLE)) {
      new TablePacker(preset.settings(fewestFlavours, mostFlavours), null, 2)
          .pack(sector -> source, share -> {})
          .writeTo(path);
    }
    return path;
  }

  /** 1 → 10 → 2 GeV² against 1 → 2 GeV². */
  private static double upAndDown(OperatorTable table) {
    Scale high = Scale.ofQ2(10);
    Scale low = Scale.ofQ2(2);
    Correlators input = Reference.sample("benchmark", table.grid());
    List<Correlators> up =
        table.evolve(input, Reference.COUPLING, Reference.START, List.of(low, high));
    return distance(up.get(0), table.evolve(up.get(1), Reference.COUPLING, high, low));
  }

  /** The measure of docs/accuracy.md, at the reference's points. */
  private static double distance(Correlators exact, Correlators found) {
    Csv stored = Reference.read("benchmark-q2-4.csv");
    List<Correlator> functions =
        Reference.read("benchmark-q2-10000.csv").header().stream()
            .flatMap(name -> Correlator.labelled(name).stream())
            .toList();
    List<Point> points =
        IntStream.range(0, stored.size())
            .mapToObj(row -> new Point(stored.number(row, "x1"), stored.number(row, "x2")))
            .filter(x -> x.rho() >= exact.grid().rhoMin())
            .toList();
    double[] sizes = new double[points.size()];
    double[] gaps = new double[points.size()];
    for (int i = 0; i < sizes.length; i++) {
      Point x = points.get(i);
      for (Correlator function : functions) {
        double value = exact.value(function, x.x1(), x.x2());
        sizes[i] = Math.max(sizes[i], Math.abs(value));
        gaps[i] = Math.max(gaps[i], Math.abs(value - found.value(function, x.x1(), x.x2())));
      }
    }
    double worst = 0;
    for (int i = 0; i < sizes.length; i++) {
      double from = Math.min(0.3, points.get(i).rho()) - 1e-9;
      double scale =
          IntStream.range(0, sizes.length)
              .filter(j -> points.get(j).rho() >= from)
              .mapToDouble(j -> sizes[j])
              .max()
              .orElseThrow();
      worst = Math.max(worst, gaps[i] / scale);
    }
    return worst;
  }

  private static double g2Distance(Correlators exact, Correlators found) {
    double gap = 0;
    double peak = 0;
    for (double x : List.of(0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8)) {
      for (Target target : List.of(Target.PROTON, Target.NEUTRON)) {
        Observable xg2 = Observables.g2(target, x).times(x);
        peak = Math.max(peak, Math.abs(xg2.of(exact)));
        gap = Math.max(gap, Math.abs(xg2.of(exact) - xg2.of(found)));
      }
    }
    return gap / peak;
  }
}
