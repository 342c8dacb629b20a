package org.t3op.app.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.t3op.BadInputException;
import org.t3op.app.terminal.Reporter;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.generator.message.Spelling;
import org.t3op.generator.preset.Preset;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.table.FitResultFile;
import org.t3op.internal.table.TableSettings;

/** The replicas in a fit's result, or its best fit if it has fewer than two. */
public final class FitReplicas implements Replicas {
  private static final byte[] HDF5_SIGNATURE = {(byte) 0x89, 'H', 'D', 'F'};
  private static final int READ_AT_ONCE = 100;

  private final String name;
  private final FitResultFile result;
  private final boolean largeNc;
  private final int firstRow;
  private int blockStart = -1;
  private List<Correlators> block = List.of();

  private FitReplicas(CheckedFile file) {
    name = file.name();
    result = new FitResultFile(file);
    largeNc = "large-nc".equals(file.attributes().get("table:colours"));
    firstRow = result.size() > 2 ? 1 : 0;
  }

  public static FitReplicas open(Path file) {
    return CheckedFile.open(Bytes.open(file), FitReplicas::new);
  }

  /** Whether an input is an HDF5 file, and so no text. A pipe is left unread. */
  public static boolean mayBeIn(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(HDF5_SIGNATURE.length), HDF5_SIGNATURE);
    } catch (IOException refusedWhenItIsRead) {
      return false;
    }
  }

  public Origin origin() {
    return new Origin(name, Optional.of(Scale.ofQ2(result.fromQ2())), result.coupling());
  }

  public List<String> warnings() {
    return result.warnings();
  }

  /** The preset that has the fit's grid. */
  public TableSource preset() {
    Mesh mesh = result.mesh();
    return Arrays.stream(Preset.values())
        .map(preset -> TableSource.of(preset, Math.max(mesh.rhoMin(), Preset.SMALLEST_RHO)))
        .filter(preset -> fits(preset.settings()))
        .findFirst()
        .orElseThrow(() -> needsItsTable("no preset"));
  }

  public void check(TableSource table) {
    if (!fits(table.settings())) {
      throw needsItsTable("not " + table.name());
    }
  }

  private boolean fits(TableSettings settings) {
    return settings.mesh().equals(result.mesh()) && settings.largeNc() == largeNc;
  }

  private BadInputException needsItsTable(String which) {
    return new BadInputException(
        "%s was fitted with a table on a %s%s, which is %s. Give that table with %s."
            .formatted(
                name,
                result.mesh(),
                largeNc ? ", in the large-Nc limit" : "",
                which,
                Spelling.option("--table")));
  }

  @Override
  public List<String> names() {
    return firstRow == 0
        ? List.of(name + ", the best fit")
        : IntStream.range(1, result.size()).mapToObj(row -> name + ", replica " + row).toList();
  }

  @Override
  public synchronized Correlators load(int number, Reporter reporter) {
    int row = firstRow + number;
    int start = row - row % READ_AT_ONCE;
    if (start != blockStart) {
      block = result.inputs(start, Math.min(start + READ_AT_ONCE, result.size()));
      blockStart = start;
    }
    return block.get(row - start);
  }

  @Override
  public void close() {
    result.close();
  }
}
