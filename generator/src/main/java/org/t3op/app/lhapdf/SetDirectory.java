package org.t3op.app.lhapdf;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.generator.message.Spelling;
import org.t3op.internal.Code;
import org.t3op.internal.Remedy;
import org.t3op.internal.io.AtomicFile;

/** A set that appears whole or not at all: it is written under a hidden name, and then renamed. */
public final class SetDirectory {
  /** Fills a directory that exists and is empty. */
  @FunctionalInterface
  interface Contents {
    void writeTo(Path temporary) throws IOException;
  }

  private final Path given;
  private final String name;
  private final Path target;
  private final boolean overwrite;

  /** Refuses at once a directory that can't be written, so that no work is wasted. */
  public SetDirectory(Path directory, boolean overwrite) throws IOException {
    given = directory;
    Path absolute = directory.toAbsolutePath().normalize();
    name = String.valueOf(absolute.getFileName());
    target = Files.exists(directory) ? directory.toRealPath() : directory.toAbsolutePath();
    this.overwrite = overwrite;
    check();
  }

  Path given() {
    return given;
  }

  /** Returns the size in words. */
  public String requireRoom(long bytes) {
    String size = String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    long free = Objects.requireNonNull(target.getParent()).toFile().getUsableSpace();
    if (0 < free && free < bytes) { // Some file systems don't say, and give 0.
      throw Code.OVER_LIMIT.refusal(
          "The set takes about %s, but the disk of %s has %s MB free. Make room, or choose another."
              .formatted(size, given, free / 1_000_000));
    }
    return size;
  }

  String infoName() {
    return name + ".info";
  }

  String memberName(int member) {
    return String.format(Locale.ROOT, "%s_%04d.dat", name, member);
  }

  /** The files that writing will remove. */
  public List<Path> present() throws IOException {
    return entries(target);
  }

  private void check() throws IOException {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(target)) {
      throw new BadInputException(given + " is not a directory. Name a directory for the set.");
    }
    Path parent = target.getParent();
    if (parent == null || Path.of("").toRealPath().equals(target)) {
      throw new BadInputException(
          "A set needs a directory of its own. Name one inside this one, as in "
              + Spelling.either("-o MySet", "\"MySet\"")
              + ".");
    }
    if (!Files.isDirectory(parent) || !Files.isWritable(parent)) {
      throw new BadInputException(
          "Can't write %s: the directory %s is missing or read-only. Create it, or choose another."
              .formatted(given, parent));
    }
    Pattern own = Pattern.compile(Pattern.quote(name) + "(\\.info|_\\d{4}\\.dat)");
    for (Path entry : present()) {
      if (Files.isDirectory(entry) || !own.matcher(entry.getFileName().toString()).matches()) {
        throw new BadInputException(
            "%s holds %s, which is no part of a set. Move it away, or choose another directory."
                .formatted(given, entry.getFileName()));
      }
    }
    if (!overwrite && !present().isEmpty()) {
      throw Code.FILE_EXISTS.refusal(
          given + " exists. Choose another name, or " + Remedy.OVERWRITE + ".");
    }
  }

  void write(Contents contents) {
    Path temporary = hiddenSibling();
    Thread onInterrupt = new Thread(() -> discard(temporary));
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      contents.writeTo(Files.createDirectory(temporary));
      check();
      replaceBy(temporary);
    } catch (IOException e) {
      throw AtomicFile.failure(given, e);
    } catch (UncheckedIOException e) {
      throw AtomicFile.failure(given, Objects.requireNonNull(e.getCause()));
    } finally {
      discard(temporary);
    }
  }

  /** An earlier set is moved aside first, so that none of its members joins the new one. */
  private void replaceBy(Path temporary) throws IOException {
    if (!Files.exists(target)) {
      Files.move(temporary, target, ATOMIC_MOVE);
      return;
    }
    Path earlier = Files.move(target, hiddenSibling(), ATOMIC_MOVE);
    try {
      Files.move(temporary, target, ATOMIC_MOVE);
    } catch (IOException e) {
      Files.move(earlier, target, ATOMIC_MOVE);
      throw e;
    }
    discard(earlier);
  }

  Path hiddenSibling() {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.resolveSibling(".t3op-" + unique + ".tmp");
  }

  /** Renaming it first keeps threads that still run from adding files. */
  private void discard(Path directory) {
    try {
      Path renamed = Files.move(directory, hiddenSibling(), ATOMIC_MOVE);
      for (Path file : entries(renamed)) {
        Files.delete(file);
      }
      Files.delete(renamed);
    } catch (IOException goneOrStuck) {
      // What may be left is hidden, and no part of any set.
    }
  }

  private static List<Path> entries(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.sorted().toList();
    }
  }
}
