package org.t3op.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.t3op.coupling.CouplingRecord;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.hdf5.CheckedFileWriter;

/** How a file of any kind holds its coupling. See docs/format.md. */
public final class CouplingFormat {
  private static final String OPTIONS = "coupling_options";
  private static final String INFO_FILE = "coupling/info";

  private CouplingFormat() {}

  public static void write(CouplingRecord coupling, CheckedFileWriter writer) {
    writer.attribute(OPTIONS, coupling.options());
    coupling.infoFile().ifPresent(text -> writer.dataset(INFO_FILE, text.getBytes(UTF_8)));
  }

  /** Empty for a file of the first release, and for one whose coupling was a Java function. */
  public static Optional<CouplingRecord> read(CheckedFile file) {
    Optional<String> infoFile =
        Optional.of(INFO_FILE).filter(file::has).map(path -> new String(file.bytes(path), UTF_8));
    return Optional.ofNullable(file.attributes().get(OPTIONS))
        .map(options -> CouplingRecord.of(options, infoFile));
  }
}
