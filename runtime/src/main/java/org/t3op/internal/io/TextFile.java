package org.t3op.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.t3op.BadInputException;
import org.t3op.internal.Caller;
import org.t3op.internal.Code;
import org.t3op.internal.hdf5.CheckedFile;

/** The one place where a user's file becomes text, whichever program saved it. */
public final class TextFile {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
  private static final List<Charset> UNICODE =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  /** The first bytes of binary formats that get mistaken for text, and what to say of each. */
  private static final Map<String, String> BINARY_FORMATS =
      Map.of(
          "PK\003\004",
          "a zip archive or a spreadsheet (xlsx, ods); unpack it, or save it as CSV",
          "\320\317\021\340",
          "an Office document (xls, doc); save it as CSV or plain text",
          "\037\213",
          "a gzip archive; unpack it first",
          "%PDF-",
          "a PDF document; give a text file here");

  private TextFile() {}

  /**
   * Reads a file or a pipe in UTF-8, UTF-16, UTF-32 (with a byte-order mark) or, failing those,
   * Windows-1252.
   *
   * @param file the file, which is read once from start to end
   * @param maxBytes the size of the largest file to accept
   * @return the text, with no byte-order mark and with {@code \n} for every line end
   * @throws BadInputException if the file can't be read, is too large or is not text
   */
  public static String read(Path file, long maxBytes) {
    byte[] bytes = readBytes(file, (int) Math.min(maxBytes, LONGEST_ARRAY));
    Caller.current().readText(file, bytes);
    String text = decode(file, bytes).replace("\r\n", "\n").replace('\r', '\n');
    refuseControlCharacters(file, text);
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  private static byte[] readBytes(Path file, int maxBytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a directory; name a file in it");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size to ask for, so read one byte too many.
      byte[] bytes = in.readNBytes(maxBytes + 1);
      refuseBinaryFormats(file, bytes);
      if (bytes.length > maxBytes) {
        throw new BadInputException(
            "%s is larger than the limit of %s bytes; check that it is the right file"
                .formatted(file, maxBytes));
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw Code.UNREADABLE_FILE.refusal(file + " does not exist; check the path");
    } catch (AccessDeniedException e) {
      throw Code.UNREADABLE_FILE.refusal(file + " can't be read; check its permissions");
    } catch (IOException e) {
      throw Code.UNREADABLE_FILE.refusal("%s can't be read: %s".formatted(file, e.getMessage()));
    }
  }

  private static void refuseBinaryFormats(Path file, byte[] bytes) {
    if (startsWith(bytes, "\211HDF".getBytes(ISO_8859_1))) {
      throw new BadInputException(
          "%s is not text but %s; give a text file here"
              .formatted(file, CheckedFile.describe(file).orElse("an HDF5 file")));
    }
    BINARY_FORMATS.forEach(
        (signature, advice) -> {
          if (startsWith(bytes, signature.getBytes(ISO_8859_1))) {
            throw new BadInputException("%s is not text but %s".formatted(file, advice));
          }
        });
  }

  private static String decode(Path file, byte[] bytes) {
    // Clean UTF-8 needs no decoder, whose buffer would triple the memory for a large grid.
    String direct = new String(bytes, UTF_8);
    if (direct.indexOf(0xFFFD) < 0 && direct.indexOf(0) < 0) {
      return direct;
    }
    return UNICODE.stream()
        .filter(charset -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset)))
        .findFirst()
        .or(() -> unmarkedUtf16(bytes))
        .map(charset -> decodeAs(charset, bytes))
        .orElseGet(() -> decodeAs(UTF_8, bytes).or(() -> decodeAs(WINDOWS_1252, bytes)))
        .orElseThrow(
            () ->
                new BadInputException(
                    file + " is not text, or its encoding is damaged; save it as UTF-8 text"));
  }

  /** In UTF-16, text that is mostly ASCII has a zero in most of its high bytes. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int[] zerosByParity = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == 0) {
        zerosByParity[i % 2]++;
      }
    }
    return Math.abs(zerosByParity[0] - zerosByParity[1]) > bytes.length / 4
        ? Optional.of(zerosByParity[0] > zerosByParity[1] ? UTF_16BE : UTF_16LE)
        : Optional.empty();
  }

  private static Optional<String> decodeAs(Charset charset, byte[] bytes) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static void refuseControlCharacters(Path file, String text) {
    int line = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        line++;
      } else if (c < ' ' && !Character.isWhitespace(c)) {
        throw new BadInputException(
            "%s, line %s: the control character U+%04X is not text; save the file as UTF-8 text"
                .formatted(file, line, (int) c));
      }
    }
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
