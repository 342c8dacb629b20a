package org.t3op.internal.hdf5;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.internal.Code;

/** The bytes of a file or of an array, for any number of threads. */
public sealed interface Bytes extends AutoCloseable {
  /** What messages call them. */
  String name();

  long size();

  void read(long position, byte[] target, int offset, int length) throws IOException;

  @Override
  void close();

  static Bytes of(byte[] contents, String name) {
    return new InMemory(contents, name);
  }

  static Bytes open(Path file) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      String cause =
          Files.isDirectory(file)
              ? "is a directory"
              : Files.exists(file) ? "is not a readable file" : "does not exist";
      throw Code.UNREADABLE_FILE.refusal(
          file + " " + cause + ". Check the path and its permissions.");
    }
    try {
      // Only the default file system has random access; a file inside a jar is read whole.
      return file.getFileSystem().equals(FileSystems.getDefault())
          ? new OnDisk(file)
          : of(Files.readAllBytes(file), file.toString());
    } catch (IOException e) {
      throw new UncheckedIOException("Can't read " + file + ": " + e.getMessage(), e);
    }
  }

  /** An array, such as a resource from a jar. */
  @SuppressWarnings("ArrayRecordComponent")
  record InMemory(byte[] contents, String name) implements Bytes {
    @Override
    public long size() {
      return contents.length;
    }

    @Override
    public void read(long position, byte[] target, int offset, int length) throws IOException {
      if (position < 0 || position + length > contents.length) {
        throw new EOFException();
      }
      System.arraycopy(contents, (int) position, target, offset, length);
    }

    @Override
    public void close() {}
  }

  /** A file. Unlike a channel, a RandomAccessFile stays open when its reader is interrupted. */
  final class OnDisk implements Bytes {
    private final Path path;
    private final long size;
    private @Nullable RandomAccessFile file;

    private OnDisk(Path path) throws IOException {
      this.path = path;
      file = new RandomAccessFile(path.toFile(), "r");
      size = file.length();
    }

    @Override
    public String name() {
      return path.toString();
    }

    @Override
    public long size() {
      return size;
    }

    /** An evolution may outlive its table; the checksums show if the file has changed since. */
    @Override
    public synchronized void read(long position, byte[] target, int offset, int length)
        throws IOException {
      if (file != null) {
        file.seek(position);
        file.readFully(target, offset, length);
        return;
      }
      if (!Files.isRegularFile(path)) {
        throw new BadInputException(
            path
                + " is gone, and its table was closed before this operator was read. Keep the file in place, or the table open, while an evolution of it is in use.");
      }
      try (OnDisk reopened = new OnDisk(path)) {
        reopened.read(position, target, offset, length);
      }
    }

    @Override
    public synchronized void close() {
      RandomAccessFile open = file;
      file = null;
      try {
        if (open != null) {
          open.close();
        }
      } catch (IOException e) {
        throw new UncheckedIOException("Can't close " + path + ": " + e.getMessage(), e);
      }
    }
  }
}
