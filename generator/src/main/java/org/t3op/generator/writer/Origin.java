package org.t3op.generator.writer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.t3op.internal.linear.Products;
import org.t3op.internal.table.TableFile;
import org.t3op.internal.table.TableFormat;

/** The program and the arithmetic that made a table. With its settings, they fix its bytes. */
public record Origin(String generator, String products) {
  public static Origin current() {
    try (InputStream stream = Origin.class.getResourceAsStream("version.txt")) {
      String version =
          new String(Objects.requireNonNull(stream).readAllBytes(), StandardCharsets.UTF_8);
      return new Origin("t3op " + version.strip(), Products.BEST.name());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Origin of(TableFile table) {
    return new Origin(
        table.file().attribute(TableFormat.GENERATOR, String::valueOf),
        table.file().attribute(TableFormat.PRODUCTS, String::valueOf));
  }
}
