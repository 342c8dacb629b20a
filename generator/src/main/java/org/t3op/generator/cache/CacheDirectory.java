package org.t3op.generator.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.generator.job.JobListener;

/** Where the cache is, and how large it may grow. */
public final class CacheDirectory {
  private static final double DEFAULT_GIGABYTES = 10;

  private CacheDirectory() {}

  static Path locate(Map<String, String> environment, JobListener listener) {
    String caches =
        System.getProperty("os.name", "").startsWith("Mac") ? "Library/Caches" : ".cache";
    return variable(environment, "T3OP_CACHE")
        .or(
            () ->
                variable(environment, "XDG_CACHE_HOME")
                    .or(() -> variable(environment, "LOCALAPPDATA"))
                    .or(() -> home(environment).map(home -> home.resolve(caches)))
                    .map(users -> users.resolve("t3op")))
        .orElseGet(() -> forThisRun(listener));
  }

  static double limitInBytes(Map<String, String> environment) {
    String text = environment.getOrDefault("T3OP_CACHE_GB", "");
    try {
      double gigabytes = text.isEmpty() ? DEFAULT_GIGABYTES : Double.parseDouble(text);
      if (gigabytes >= 0) {
        return 1e9 * gigabytes;
      }
    } catch (NumberFormatException refusedBelow) {
      // As a negative size is.
    }
    throw new BadInputException(
        "T3OP_CACHE_GB can't be '" + text + "'. Give the cache's size in GB, such as 10.");
  }

  /** For a user without an account, as under docker run -u, Java's user.home is "?". */
  private static Optional<Path> home(Map<String, String> environment) {
    return variable(environment, "HOME")
        .or(() -> Optional.of(Path.of(System.getProperty("user.home"))).filter(Path::isAbsolute));
  }

  private static Optional<Path> variable(Map<String, String> environment, String name) {
    return Optional.ofNullable(environment.get(name))
        .filter(value -> !value.isEmpty())
        .map(Path::of);
  }

  /** A fixed name in /tmp would last longer, but anyone could put a wrong table there. */
  private static Path forThisRun(JobListener listener) {
    try {
      Path directory = Files.createTempDirectory("t3op-");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(directory)));
      listener.warn(
          "there is no home directory, so the table is made for this run alone. To keep it, set"
              + " T3OP_CACHE to a directory.");
      return directory;
    } catch (IOException e) {
      throw new BadInputException(
          "There is no home directory for the cache. Set T3OP_CACHE to a writable directory.", e);
    }
  }

  /** Deletes as much of a file or a tree as this user may. */
  public static void delete(Path tree) {
    try (Stream<Path> files = Files.walk(tree)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException goneOrAnotherUsers) {
      // It costs only room.
    }
  }
}
