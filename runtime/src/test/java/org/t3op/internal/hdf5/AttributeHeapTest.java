package org.t3op.internal.hdf5;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AttributeHeapTest {
  /** Made by h5repack 2.2 with no options. Its heap has gaps, and two attributes outside it. */
  private static final Path COPY =
      Path.of("src/test/resources/org/t3op/internal/hdf5/repacked-by-hdf5-2.h5");

  @Test
  void readsAttributesOfEverySize() {
    try (CheckedFile file = CheckedFile.open(Bytes.open(COPY), opened -> opened)) {
      assertThat(IntStream.range(0, 10).map(i -> file.attribute("table:" + i, String::length)))
          .containsExactly(10, 3000, 20, 3500, 5000, 6000, 30, 900, 40, 50);
      assertThat(file.additions()).isEmpty();
      file.checkAll();
    }
  }
}
