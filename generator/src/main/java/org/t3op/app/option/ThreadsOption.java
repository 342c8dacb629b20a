package org.t3op.app.option;

import org.t3op.BadInputException;
import org.t3op.generator.message.Spelling;
import picocli.CommandLine.Option;

/** How many threads a command may use. */
public final class ThreadsOption {
  private static final int MAX_THREADS = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  public int count() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException(
          Spelling.option("--threads")
              + " can't be "
              + threads
              + ". Give from 1 to "
              + MAX_THREADS
              + ".");
    }
    return threads;
  }
}
