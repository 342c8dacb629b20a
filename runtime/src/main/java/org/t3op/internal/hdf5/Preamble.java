package org.t3op.internal.hdf5;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.t3op.BadInputException;

/** What the first bytes tell about a file, before jHDF can give a vague error or none. */
final class Preamble {
  private static final String SIGNATURE = "\211HDF\r\n\032\n";
  private static final String LFS_POINTER = "version https://git-lfs";
  private static final int SUPERBLOCK_BYTES = 48;
  private static final int END_ADDRESS_AT = 28;

  private Preamble() {}

  static void check(Bytes bytes) throws IOException {
    byte[] head = new byte[(int) Math.min(SUPERBLOCK_BYTES, bytes.size())];
    bytes.read(0, head, 0, head.length);
    String text = new String(head, ISO_8859_1);
    if (text.startsWith(LFS_POINTER)) {
      throw new BadInputException(
          bytes.name() + " is a Git LFS pointer, not the table itself. Run git lfs pull.");
    }
    if (!text.startsWith(SIGNATURE) && !SIGNATURE.startsWith(text)) {
      throw new BadInputException(
          bytes.name()
              + " is not an HDF5 file, or its start is damaged. Give a file that t3op wrote.");
    }
    long expected = head.length < SUPERBLOCK_BYTES ? SUPERBLOCK_BYTES : endAddress(head);
    if (bytes.size() < expected) {
      throw new BadInputException(
          "%s is cut short: it has %s bytes of at least %s. Copy it again, or make it again."
              .formatted(bytes.name(), bytes.size(), expected));
    }
  }

  /** Superblocks before version 2, which t3op never writes, keep it 12 bytes later. */
  private static long endAddress(byte[] head) {
    int at = head[SIGNATURE.length()] >= 2 ? END_ADDRESS_AT : END_ADDRESS_AT + 12;
    return ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getLong(at);
  }
}
