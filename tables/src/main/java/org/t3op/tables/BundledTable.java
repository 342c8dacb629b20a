package org.t3op.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.t3op.BadInputException;
import org.t3op.evolution.OperatorTable;

/**
 * The operator table in this jar: the compact preset for nf = 3 to 5, unless the jar was built with
 * other settings. {@link OperatorTable#provenance()} says which. Safe to call from any thread.
 */
public final class BundledTable {
  private static final String RESOURCE = "table.h5";

  private BundledTable() {}

  /**
   * Reads the table into memory, with no cache and no temporary file. Each call reads a copy of its
   * own, 54 MB for the compact table, so open it once and share it.
   *
   * @return the table
   * @throws BadInputException if the table is missing from the jar, or is damaged
   */
  public static OperatorTable open() {
    try (InputStream stream = BundledTable.class.getResourceAsStream(RESOURCE)) {
      if (stream == null) {
        throw new BadInputException(
            "The resource org/t3op/tables/table.h5 is missing. Build t3op-tables with mvn install,"
                + " and keep its resources if you repackage it.");
      }
      return OperatorTable.read(stream, "the bundled " + RESOURCE);
    } catch (IOException e) {
      throw new UncheckedIOException("Can't close the bundled " + RESOURCE + ".", e);
    }
  }
}
