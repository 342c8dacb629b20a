package org.t3op.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;

/**
 * Stops a JMH run after each iteration until the driver lets it go on. Subjects and baselines take
 * turns in this way, so that a drift of the machine's speed touches them alike.
 */
public final class Turns implements InternalProfiler {
  private final UnixDomainSocketAddress driver;

  public Turns(String socket) {
    driver = UnixDomainSocketAddress.of(socket);
  }

  @Override
  public String getDescription() {
    return "Waits for its turn after each iteration";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {}

  @Override
  public List<Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    try (SocketChannel channel = SocketChannel.open(driver)) {
      if (channel.read(ByteBuffer.allocate(1)) < 0) {
        throw new IOException("The driver has gone.");
      }
      return List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
