package org.t3op.internal.hdf5;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32C;
import org.t3op.BadInputException;
import org.t3op.internal.Caller;
import org.t3op.internal.Code;
import org.t3op.internal.hdf5.Envelope.Kind;

/** A t3op HDF5 file, from which nothing comes that has not passed its checksum. Thread-safe. */
public final class CheckedFile implements AutoCloseable {
  /** Small enough to stay in the cache between the read, the checksum and the copy. */
  private static final int CHUNK_BYTES = 1 << 16;

  private final Bytes bytes;
  private final Directory directory;

  private CheckedFile(Bytes bytes, Directory directory) {
    this.bytes = bytes;
    this.directory = directory;
  }

  /** Reads the metadata, and hands the file to a reader. If either fails, the bytes are closed. */
  public static <T> T open(Bytes bytes, Function<CheckedFile, T> reader) {
    boolean opened = false;
    try {
      CheckedFile file = new CheckedFile(bytes, Directory.read(bytes));
      Caller.current().opened(file.name(), file.attribute(Envelope.CHECKSUM, crc -> crc));
      T result = reader.apply(file);
      opened = true;
      return result;
    } catch (IOException e) {
      throw failure(bytes, e);
    } finally {
      if (!opened) {
        bytes.close();
      }
    }
  }

  /** What a file is and what it is for, if it is a sound one of t3op's and not a pipe. */
  public static Optional<String> describe(Path path) {
    if (!Files.isRegularFile(path)) {
      return Optional.empty();
    }
    try (CheckedFile file = open(Bytes.open(path), opened -> opened)) {
      return Optional.of(file.kind().description);
    } catch (BadInputException notOurs) {
      return Optional.empty();
    }
  }

  public String name() {
    return bytes.name();
  }

  public long size() {
    return bytes.size();
  }

  public Kind kind() {
    return directory.kind();
  }

  public int version() {
    return attribute(Envelope.FORMAT_VERSION, Integer::parseInt);
  }

  public void requireKind(Kind wanted) {
    if (kind() != wanted) {
      throw new BadInputException(
          "%s is %s. Here, give %s.".formatted(name(), kind().description, wanted.description));
    }
  }

  /** In order of name. */
  public Map<String, String> attributes() {
    return directory.attributes();
  }

  /** An attribute, parsed. One that is missing or doesn't parse means that the file is damaged. */
  public <T> T attribute(String name, Function<String, T> parser) {
    String text = attributes().get(name);
    if (text == null) {
      throw damaged("it lacks the attribute " + name);
    }
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw damaged("its attribute " + name + " has an absurd value");
    }
  }

  /** An attribute that must be one of a few words. */
  public String choice(String name, String... words) {
    return attribute(name, text -> words[List.of(words).indexOf(text)]);
  }

  public Collection<Entry> entries() {
    return directory.datasets().values().stream().map(Location::entry).toList();
  }

  /** What another program has added. No checksum covers it, and t3op ignores it. */
  public List<String> additions() {
    return directory.additions(bytes);
  }

  public boolean has(String path) {
    return directory.datasets().containsKey(path);
  }

  public Entry entry(String path) {
    return locate(path).entry();
  }

  /** A dataset of floats, cut into consecutive pieces of the given lengths. */
  public float[][] floats(String path, int[] lengths) {
    float[][] pieces = new float[lengths.length][];
    Reader reader = new Reader(path, "f4");
    for (int i = 0; i < lengths.length; i++) {
      pieces[i] = new float[lengths[i]];
      for (int done = 0; done < lengths[i]; ) {
        ByteBuffer buffer = reader.next();
        int count = Math.min(lengths[i] - done, buffer.remaining() / Float.BYTES);
        buffer.asFloatBuffer().get(pieces[i], done, count);
        buffer.position(buffer.position() + count * Float.BYTES);
        done += count;
      }
    }
    reader.finish();
    return pieces;
  }

  public byte[] bytes(String path) {
    return readWhole(path, "u1").array();
  }

  /**
   * The rows from {@code from} up to {@code to} of a matrix of doubles. Only they are kept in
   * memory, but each call reads the whole dataset, since the checksum is of the whole.
   */
  public double[][] rows(String path, int from, int to) {
    List<Integer> shape = entry(path).shape();
    if (shape.size() != 2) {
      throw damaged(path + " is not a matrix");
    }
    Objects.checkFromToIndex(from, to, shape.get(0));
    double[][] rows = new double[to - from][shape.get(1)];
    double[] skipped = new double[shape.get(1)];
    Reader reader = new Reader(path, "f8");
    for (int i = 0; i < shape.get(0); i++) {
      double[] row = from <= i && i < to ? rows[i - from] : skipped;
      for (int done = 0; done < row.length; ) {
        ByteBuffer buffer = reader.next();
        int count = Math.min(row.length - done, buffer.remaining() / Double.BYTES);
        buffer.asDoubleBuffer().get(row, done, count);
        buffer.position(buffer.position() + count * Double.BYTES);
        done += count;
      }
    }
    reader.finish();
    return rows;
  }

  public double[] doubles(String path) {
    DoubleBuffer stored = readWhole(path, "f8").asDoubleBuffer();
    double[] values = new double[stored.remaining()];
    stored.get(values);
    return values;
  }

  public int[] ints(String path) {
    IntBuffer stored = readWhole(path, "i4").asIntBuffer();
    int[] values = new int[stored.remaining()];
    stored.get(values);
    return values;
  }

  public String[] strings(String path) {
    byte[] raw = readWhole(path, "S").array();
    int width = entry(path).elementBytes();
    String[] values = new String[(int) entry(path).count()];
    for (int i = 0; i < values.length; i++) {
      int length = width;
      while (length > 0 && raw[i * width + length - 1] == 0) {
        length--;
      }
      values[i] = new String(raw, i * width, length, UTF_8);
    }
    return values;
  }

  /** Tests every dataset's checksum, and keeps nothing. */
  public void checkAll() {
    for (Entry entry : entries()) {
      new Reader(entry.path(), entry.type()).drain(chunk -> chunk.position(chunk.limit()));
    }
  }

  private ByteBuffer readWhole(String path, String type) {
    ByteBuffer whole = ByteBuffer.allocate((int) entry(path).bytes());
    new Reader(path, type).drain(whole::put);
    return whole.flip().order(ByteOrder.LITTLE_ENDIAN);
  }

  private Location locate(String path) {
    Location location = directory.datasets().get(path);
    if (location == null) {
      throw damaged("it lacks the dataset " + path);
    }
    return location;
  }

  public BadInputException damaged(String cause) {
    return damaged(bytes, cause);
  }

  static BadInputException damaged(Bytes bytes, String cause) {
    return Code.DAMAGED_FILE.refusal(
        bytes.name() + " is damaged: " + cause + ". Copy it again, or make it again.");
  }

  /** For a fault that an edit explains at least as well as damage. */
  static BadInputException changed(Bytes bytes, String how) {
    return Code.DAMAGED_FILE.refusal(
        "%s was changed by another program, or is damaged: %s. Use the file as t3op wrote it."
            .formatted(bytes.name(), how));
  }

  private static RuntimeException failure(Bytes bytes, IOException e) {
    return e instanceof EOFException
        ? damaged(bytes, "it was cut short while in use")
        : new UncheckedIOException("Can't read " + bytes.name() + ": " + e.getMessage(), e);
  }

  @Override
  public void close() {
    bytes.close();
  }

  /** One pass over a dataset. */
  private final class Reader {
    private final Location location;
    private final Bytes source;
    private final ByteBuffer chunk =
        ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final CRC32C crc = new CRC32C();
    private final long length;
    private long done;

    Reader(String path, String type) {
      location = locate(path);
      length = location.entry().bytes();
      chunk.limit(0);
      if (!location.entry().type().startsWith(type)) {
        throw damaged(path + " has the wrong type");
      }
      source = location.source(bytes);
    }

    /** The current chunk, refilled if it is used up. */
    ByteBuffer next() {
      if (!chunk.hasRemaining()) {
        int count = (int) Math.min(CHUNK_BYTES, length - done);
        if (count == 0) {
          throw damaged(location.entry().path() + " is too short");
        }
        try {
          source.read(location.address() + done, chunk.array(), 0, count);
        } catch (IOException e) {
          throw failure(bytes, e);
        }
        crc.update(chunk.array(), 0, count);
        done += count;
        chunk.position(0).limit(count);
      }
      return chunk;
    }

    void drain(Consumer<ByteBuffer> consumer) {
      while (done < length) {
        consumer.accept(next());
      }
      finish();
    }

    void finish() {
      if (done != length || (int) crc.getValue() != location.entry().crc()) {
        throw damaged(location.entry().path() + " fails its checksum");
      }
    }
  }
}
