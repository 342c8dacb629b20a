package org.t3op.internal.hdf5;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextDatasetTest {
  @Test
  void aShortTextBelowALongOneReadsBack(@TempDir Path directory) throws IOException {
    Path path = directory.resolve("texts.h5");
    CheckedFileWriter writer = new CheckedFileWriter(Envelope.Kind.FOLDED);
    writer.dataset("rows", new String[][] {{"Δσ 实验", "abcd"}, {"", "x"}, {"Jäger", ""}});
    writer.dataset("list", new String[] {"Δσ 实验", "", "x"});
    writer.writeTo(path);

    try (CheckedFile file = CheckedFile.open(Bytes.open(path), opened -> opened)) {
      assertThat(file.strings("rows")).containsExactly("Δσ 实验", "abcd", "", "x", "Jäger", "");
      assertThat(file.strings("list")).containsExactly("Δσ 实验", "", "x");
    }
  }
}
