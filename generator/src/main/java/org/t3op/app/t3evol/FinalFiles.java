package org.t3op.app.t3evol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.generator.parallel.Workers;
import org.t3op.hexagon.Point;
import org.t3op.internal.io.AtomicFile;
import org.t3op.observable.Observables;
import org.t3op.observable.Target;

/** The files that t3evol writes. Making this object refuses those that can't be written. */
final class FinalFiles {
  /** Files that wait for the disk together share much of the wait. */
  private static final int FILES_AT_ONCE = 4;

  private static final int CHUNK = 1 << 16;

  /** 10¹¹ gives twelve digits: far more than a table's single-precision operators hold. */
  private static final long UNIT = 100_000_000_000L;

  /** A file with a line for each value, which starts with that value's coordinates. */
  private record Listing(
      AtomicFile target, IntFunction<String> coordinates, Function<Correlators, double[]> values) {}

  private final Path directory;
  private final Lattice lattice;
  private final List<Listing> listings = new ArrayList<>();

  FinalFiles(Path directory, Lattice lattice, double mass) {
    this.directory = directory;
    this.lattice = lattice;
    int np = lattice.np();
    List<String> xs = IntStream.range(0, np).mapToObj(i -> lattice.coordinate(i) + " ").toList();
    for (FinalFunction function : FinalFunction.all(mass)) {
      String stem = function.prefix() + "_final";
      IntFunction<String> pair = line -> xs.get(line / np).concat(xs.get(line % np));
      add(stem, pair, sampler(function, np * np, line -> lattice.point(line / np, line % np)));
      if (function.isQuark()) {
        add(stem + "_SGP", xs::get, sampler(function, np, i -> lattice.point(i, lattice.middle())));
        add(stem + "_SFP", xs::get, sampler(function, np, j -> lattice.point(lattice.middle(), j)));
      }
    }
    IntFunction<String> positive = line -> xs.get(lattice.middle() + 1 + line);
    add("xg2_tw3_proton_final", positive, evolved -> xg2(Target.PROTON, evolved));
    add("xg2_tw3_neutron_final", positive, evolved -> xg2(Target.NEUTRON, evolved));
  }

  private void add(
      String stem, IntFunction<String> coordinates, Function<Correlators, double[]> values) {
    AtomicFile target = new AtomicFile(directory.resolve(stem + ".txt"), /* overwrite= */ true);
    listings.add(new Listing(target, coordinates, values));
  }

  /** At the origin, where a function has no value, this takes the mean of the six neighbours. */
  private Function<Correlators, double[]> sampler(
      FinalFunction function, int count, IntFunction<Point> points) {
    return evolved -> {
      ToDoubleFunction<Point> at = point -> function.value().applyAsDouble(evolved, point);
      double atOrigin = lattice.aroundOrigin().stream().mapToDouble(at).average().orElseThrow();
      return IntStream.range(0, count)
          .mapToObj(points)
          .mapToDouble(point -> point.rho() == 0 ? atOrigin : at.applyAsDouble(point))
          .toArray();
    };
  }

  private double[] xg2(Target target, Correlators evolved) {
    return IntStream.range(lattice.middle() + 1, lattice.np())
        .mapToDouble(lattice::coordinate)
        .map(x -> x * Observables.g2(target, x).of(evolved))
        .toArray();
  }

  List<Path> paths() {
    return listings.stream().map(listing -> listing.target().path()).toList();
  }

  /** Every number comes before the first file. */
  void write(Correlators evolved) {
    List<double[]> values = listings.stream().map(one -> one.values().apply(evolved)).toList();
    if (!values.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw new BadInputException("The evolved functions overflow. Scale the input down.");
    }
    // A failure waits for the other files, so that none is cut off with its temporary left behind.
    Queue<RuntimeException> failures = new ConcurrentLinkedQueue<>();
    try (Workers workers = new Workers(FILES_AT_ONCE)) {
      workers.forEach(
          listings.size(),
          index -> {
            Listing listing = listings.get(index);
            try {
              listing.target().write(file -> write(file, listing.coordinates(), values.get(index)));
            } catch (RuntimeException e) {
              failures.add(e);
            }
          });
    }
    if (!failures.isEmpty()) {
      throw failures.remove();
    }
  }

  private static void write(Path file, IntFunction<String> coordinates, double[] values)
      throws IOException {
    StringBuilder text = new StringBuilder();
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int line = 0; line < values.length; line++) {
        appendNumber(text.append(coordinates.apply(line)), values[line]);
        text.append('\n');
        if (text.length() >= CHUNK || line == values.length - 1) {
          out.write(text.toString().getBytes(ISO_8859_1));
          text.setLength(0);
        }
      }
    }
  }

  /** A finite value as C's %.11e gives it, or 0. Java 17's own formatting is too slow for this. */
  static void appendNumber(StringBuilder text, double value) {
    if (value == 0) {
      text.append('0');
      return;
    }
    double size = Math.abs(value);
    int exponent = (int) Math.floor(Math.log10(size));
    // Two factors, since one power of ten can't span the range of a double.
    int half = exponent / 2;
    long digits = Math.round(size * Math.pow(10, -half) * Math.pow(10, half - exponent) * UNIT);
    if (digits >= 10 * UNIT) {
      digits /= 10;
      exponent++;
    }
    int first = text.append(value < 0 ? "-" : "").length();
    text.append(digits).insert(first + 1, '.').append(exponent < 0 ? "e-" : "e+");
    text.append(Math.abs(exponent) < 10 ? "0" : "").append(Math.abs(exponent));
  }
}
