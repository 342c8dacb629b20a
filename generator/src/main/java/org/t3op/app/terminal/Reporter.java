package org.t3op.app.terminal;

import java.io.PrintWriter;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.t3op.app.terminal.Message.Level;
import org.t3op.generator.job.JobListener;
import org.t3op.internal.Code;

/** Messages and progress for the user, on standard error. Thread-safe. */
public final class Reporter implements JobListener {
  private static final long QUIET_NANOS = 2_000_000_000L;

  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private final Audience audience;

  public Reporter(Audience audience) {
    this.audience = audience;
  }

  /** For a person, who may be at a terminal. */
  public Reporter(PrintWriter err, boolean terminal) {
    this(new ShellAudience(err, terminal));
  }

  public Audience audience() {
    return audience;
  }

  @Override
  public void note(String message) {
    note(Code.GENERAL, message);
  }

  /** Python shows no notes, but takes one with the code LEFT_OUT or IGNORED for a warning. */
  public void note(Code code, String message) {
    audience.hear(new Message(Level.NOTE, code.toString(), message));
  }

  @Override
  public void warn(String message) {
    warn(Code.GENERAL, message);
  }

  /** Each warning is given once, however many steps of a command find it. */
  public void warn(Code code, String message) {
    if (warned.add(message)) {
      audience.hear(new Message(Level.WARNING, code.toString(), message));
    }
  }

  /** Takes the library's warnings, which have no code of their own. */
  public Consumer<String> warningsOf(Code code) {
    return message -> warn(code, message);
  }

  public void error(String code, String message) {
    audience.hear(new Message(Level.ERROR, code, message));
  }

  /** Takes each newly finished share of a job. */
  @Override
  public DoubleConsumer progress(String job) {
    return progress(job, 0);
  }

  /** The same as {@link #progress}, but silent about a job that is done within two seconds. */
  public DoubleConsumer progressIfLong(String job) {
    return progress(job, QUIET_NANOS);
  }

  private DoubleConsumer progress(String job, long quietNanos) {
    long start = System.nanoTime();
    return new DoubleConsumer() {
      private double done;
      private int shown;

      @Override
      public synchronized void accept(double share) {
        done += share;
        int percent = Math.min(100, (int) (done * 100 + 1e-4));
        if (percent > shown && System.nanoTime() - start >= quietNanos) {
          audience.see(job, shown, percent);
          shown = percent;
        }
      }
    };
  }
}
