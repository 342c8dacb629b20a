package org.t3op.app.lhapdf;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.app.lhapdf.Subgrid.Knot;
import org.t3op.evolution.Curve;

/** One member's .dat file, in the format lhagrid1. */
final class MemberFile {
  private MemberFile() {}

  /** The curves are those of the layout's partons. Returns whether any value is not zero. */
  static boolean write(Path file, String header, SetLayout layout, List<Curve> curves)
      throws IOException {
    boolean hasValues = false;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(header + "Format: lhagrid1\n---\n");
      for (List<Knot> knots : layout.subgrids()) {
        out.write(line(Arrays.stream(layout.xs()).boxed()));
        out.write(line(knots.stream().map(Knot::q)));
        out.write(line(layout.partons().stream()));
        for (double x : layout.xs()) {
          for (Knot knot : knots) {
            List<Float> row =
                curves.stream().map(curve -> single(x * curve.value(x, knot.scale()))).toList();
            hasValues |= row.stream().anyMatch(value -> value != 0);
            out.write(line(row.stream()));
          }
        }
        out.write("---\n");
      }
    }
    return hasValues;
  }

  /** Seven digits are far more than the interpolation keeps. */
  private static float single(double value) {
    if (!Float.isFinite((float) value)) {
      throw new BadInputException("The result is too large to write. Check the input's size.");
    }
    return (float) value + 0f;
  }

  static String line(Stream<? extends Number> numbers) {
    return numbers.map(String::valueOf).collect(joining(" ", "", "\n"));
  }
}
