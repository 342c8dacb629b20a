package org.t3op.app.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.t3op.generator.cache.CacheDirectory;

/**
 * Standard input, when Python runs the program. It brings the options, since it has no limit of
 * length and no locale. Python then holds it open, so it ends when Python does, even by SIGKILL.
 */
public final class PythonInput {
  private static final int END = -1;

  private final @Nullable String work;
  private volatile boolean ending;

  /** Work is the folder, if any, that Python has made for this run. */
  public PythonInput(@Nullable String work) {
    this.work = work;
  }

  /** Each option ends with a NUL, and an empty one is the last. */
  public List<String> options() {
    List<String> options = new ArrayList<>();
    ByteArrayOutputStream option = new ByteArrayOutputStream();
    for (int next = read(); next != 0 || option.size() > 0; next = read()) {
      if (next == 0) {
        options.add(option.toString(UTF_8));
        option.reset();
      } else {
        option.write(next);
      }
    }
    return options;
  }

  /** From now on, the program ends when Python does. */
  public void watch(PythonAudience python) {
    Thread watcher = new Thread(this::read);
    watcher.setDaemon(true);
    watcher.start();
    // At its exit, Java waits 0.3 s for a thread that reads. So Python is told to close the pipe.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  ending = true;
                  python.sayGoodbye();
                }));
  }

  private int read() {
    int next;
    try {
      next = System.in.read();
    } catch (IOException brokenPipe) {
      next = END;
    }
    if (next == END && !ending) {
      if (work != null) {
        CacheDirectory.delete(Path.of(work));
      }
      System.exit(1);
    }
    return next;
  }
}
