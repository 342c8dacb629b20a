package org.t3op.internal.hdf5;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/** The root attributes that every t3op file has, and the checksum over them. */
public final class Envelope {
  /** The format version of every file that needs no later one, so that all releases read it. */
  public static final int FIRST_VERSION = 1;

  /** The format version of a packed table. */
  public static final int PACKED_VERSION = 2;

  /** The format version of a folded table with offsets, and the newest that this release reads. */
  public static final int OFFSETS_VERSION = 3;

  public static final String FORMAT = "format";
  public static final String FORMAT_VERSION = "format_version";
  public static final String CHECKSUM = "metadata_crc32c";
  public static final String CONTENTS = "contents";

  /** jHDF adds this attribute by itself. */
  static final String LIBRARY = "_jHDF";

  /** What a file holds. */
  public enum Kind {
    TABLE("t3op-table", "an operator table"),
    PART("t3op-table-part", "one part of an operator table, to be joined by t3op merge"),
    FOLDED("t3op-folded-table", "a folded table, for t3op predict"),
    CURVES(
        "t3op-folded-curves",
        "a file of folded curves, for t3op.FoldedCurves in Python, or for C or Fortran"),
    RESULT("t3op-fit-result", "the result of a fit, for t3op export, or for t3op.load in Python");

    final String format;
    final String description;

    Kind(String format, String description) {
      this.format = format;
      this.description = description;
    }
  }

  private Envelope() {}

  /** The CRC-32C of the lines "name=value\n" in order of name, as eight hexadecimal digits. */
  static String checksum(Map<String, String> attributes) {
    CRC32C crc = new CRC32C();
    new TreeMap<>(attributes)
        .forEach(
            (name, value) -> {
              if (!name.equals(CHECKSUM)) {
                crc.update((name + "=" + value + "\n").getBytes(UTF_8));
              }
            });
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
