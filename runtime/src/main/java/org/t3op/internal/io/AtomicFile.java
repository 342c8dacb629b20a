package org.t3op.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.t3op.BadInputException;
import org.t3op.internal.Caller;
import org.t3op.internal.Code;
import org.t3op.internal.Remedy;

/** A file that appears whole or not at all: it is written under a hidden name, and then renamed. */
public final class AtomicFile {
  /** Fills a file that exists and is empty. */
  @FunctionalInterface
  public interface Contents {
    void writeTo(Path temporary) throws IOException;
  }

  /** Unlike other failures, this one may go away on another disk. */
  public static final class WriteFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    private WriteFailure(String message, IOException cause) {
      super(message, cause);
    }
  }

  private final Path target;
  private final boolean overwrite;

  /** Refuses at once a target that can't be written, so that no work is wasted. */
  public AtomicFile(Path target, boolean overwrite) {
    this.target = followLink(target);
    this.overwrite = overwrite;
    check();
  }

  public Path path() {
    return target;
  }

  public boolean overwrites() {
    return overwrite;
  }

  public Path directory() {
    Path parent = target.toAbsolutePath().getParent();
    return parent == null ? target : parent;
  }

  private void check() {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new BadInputException(target + " is not a regular file. Name a file to write.");
    }
    if (Files.exists(target) && !overwrite) {
      throw Code.FILE_EXISTS.refusal(
          target + " exists. Choose another name, or " + Remedy.OVERWRITE + ".");
    }
    if (!Files.isDirectory(directory()) || !Files.isWritable(directory())) {
      throw new BadInputException(
          "Can't write %s: the directory %s is missing or read-only. Create it, or choose another."
              .formatted(target, directory()));
    }
  }

  public void write(Contents contents) {
    write(directory(), contents);
  }

  /** The scratch directory must be on the target's file system. */
  public void write(Path scratch, Contents contents) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = scratch.resolve(".t3op-" + unique + ".tmp");
    try {
      try {
        Caller.current().writes(temporary);
        contents.writeTo(Files.createFile(temporary));
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
          channel.force(false);
        }
        check();
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  /** What the user is told when a write on the way to a target has failed. */
  public static UncheckedIOException failure(Path target, IOException cause) {
    return new WriteFailure(
        "Can't write %s: %s. It is as it was; check the disk's space and permissions."
            .formatted(target, Objects.requireNonNullElse(cause.getMessage(), "interrupted")),
        cause);
  }

  /** Writing through a symbolic link replaces the file and keeps the link. */
  private static Path followLink(Path path) {
    try {
      return Files.isSymbolicLink(path) && Files.isRegularFile(path) ? path.toRealPath() : path;
    } catch (IOException e) {
      throw new UncheckedIOException("Can't follow the link " + path + ": " + e.getMessage(), e);
    }
  }
}
