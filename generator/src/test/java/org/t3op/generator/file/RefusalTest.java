package org.t3op.generator.file;

import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.t3op.BadInputException;
import org.t3op.app.command.Cli;
import org.t3op.evolution.FoldedTable;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.support.Samples;
import org.t3op.internal.hdf5.Entry;

/** Each kind of bad file is refused by name, with its cause. */
final class RefusalTest {
  @TempDir private static Path originals;
  private static Path table;
  private static Path folded;
  private Path bad;

  @BeforeAll
  static void makeOriginals() {
    table = Samples.table(originals);
    folded = Samples.folded(originals);
  }

  @BeforeEach
  void nameTheBadFile(@TempDir Path directory) {
    bad = directory.resolve("bad.h5");
  }

  private static void refuses(Consumer<Path> reader, Path path, String cause) {
    assertThatThrownBy(() -> reader.accept(path))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(path + " ")
        .hasMessageContaining(cause);
  }

  private void allRefuse(String cause) {
    refuses(OperatorTable::open, bad, cause);
    refuses(FoldedTable::read, bad, cause);
    Cli.run("info", bad).isRefused(bad.toString(), cause);
    Cli.run("verify", bad).isRefused(bad.toString(), cause);
  }

  @Test
  void missingFileOrDirectory() throws IOException {
    allRefuse("does not exist");
    Files.createDirectory(bad);
    allRefuse("is a directory");
  }

  @Test
  void fileWithoutItsLastByte() throws IOException {
    byte[] whole = Files.readAllBytes(table);
    Files.write(bad, Arrays.copyOf(whole, whole.length - 1));
    allRefuse("is cut short");
  }

  @Test
  void flippedBit() throws IOException {
    Samples.damage(Files.copy(table, bad), "operators/singlet+nf3/time_2");
    refuses(Samples::evolve, bad, "operators/singlet+nf3/time_2 fails its checksum");
    Files.delete(bad);
    Samples.damage(Files.copy(folded, bad), "matrix");
    refuses(FoldedTable::read, bad, "matrix fails its checksum");
  }

  @Test
  void gitLfsPointerAndOtherText() throws IOException {
    Files.writeString(bad, "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 9\n");
    allRefuse("Git LFS pointer");
    Files.writeString(bad, "x,g2\n0.1,0.2\n");
    allRefuse("not an HDF5 file");
  }

  @ParameterizedTest
  @CsvSource({
    "spectra, 1, not one of t3op's",
    "t3op-table, 4, newer format version 4",
    "t3op-future, 4, newer format version 4",
    "t3op-table, 0, format is unknown",
    "t3op-table, 1, metadata fail their checksum"
  })
  void hdf5FromElsewhere(String format, int version, String cause) {
    try (WritableHdfFile file = HdfFile.write(bad)) {
      file.putAttribute("format", format);
      file.putAttribute("format_version", version);
      file.putDataset("counts", new int[] {1, 2});
    }
    allRefuse(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "grid_radial_nodes, 64 64, absurd grid",
    "grid_side_nodes, 2000000000, absurd",
    "grid_side_nodes, 2, doesn't have the size",
    "stored_times, 2000000000, absurd",
    "stored_times, 3, lacks the dataset",
    "time_span, NaN, absurd",
    "sectors, singlet+nf9, absurd",
    "colours, 4, colours has an absurd value",
    "grid, triangular, grid has an absurd value"
  })
  void absurdTableWithRightChecksums(String name, String value, String cause) throws IOException {
    refuses(OperatorTable::open, new Forgery(table).attribute(name, value).write(bad), cause);
  }

  @ParameterizedTest
  @CsvSource({
    "grid_side_nodes, 2, doesn't have the size",
    "input_flavours, 9, input_flavours has an absurd value",
    "functions, nothing, functions has an absurd value"
  })
  void absurdFoldedTableWithRightChecksums(String name, String value, String cause)
      throws IOException {
    refuses(FoldedTable::read, new Forgery(folded).attribute(name, value).write(bad), cause);
    Cli.run("verify", bad).isRefused(cause);
  }

  /** Its 300 million nodes would not fit in the heap. */
  @ParameterizedTest
  @ValueSource(strings = {"table.h5", "folded.h5"})
  void hugeGridBeforeAnythingIsAllocated(String name) throws IOException {
    new Forgery(originals.resolve(name))
        .attribute("grid", "uniform")
        .attribute("grid_np", "20001")
        .attribute("grid_first_ring", "1")
        .write(bad);
    Cli.run("info", bad).isRefused(bad.toString(), "absurd grid");
    Cli.run("verify", bad).isRefused(bad.toString(), "absurd grid");
  }

  @Test
  void hugeDatasetWithRightChecksums() {
    Forgery forgery = new Forgery(table).claim(new Entry("times", "f8", List.of(2_000_000_000), 0));
    assertThatIOException().isThrownBy(() -> forgery.write(bad)).withMessageContaining("read back");
    allRefuse("absurd size for times");
  }

  @Test
  void oneKindOfFileForAnother() {
    Path part = Samples.generate(bad, "--sectors chiral-odd --part 1/4");
    refuses(OperatorTable::open, part, "one part of an operator table");
    refuses(OperatorTable::open, folded, "is a folded table");
    refuses(FoldedTable::read, table, "is an operator table");
    refuses(FoldedTable::read, part, "one part of an operator table");
  }
}
