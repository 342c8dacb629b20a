package org.t3op.app.lhapdf;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.t3op.correlators.Correlators;
import org.t3op.grid.Grid;
import org.t3op.internal.Code;
import org.t3op.internal.io.AtomicFile;

/**
 * The inputs of a set's members. They wait in a temporary file, so that memory doesn't grow with
 * their number. In LHAPDF, member 0 of a set of replicas is their mean; a single input is the set.
 */
public final class Members implements AutoCloseable {
  /** A member's number has four digits. */
  private static final int MAX_REPLICAS = 9999;

  private final Grid grid;
  private final List<String> names;
  private final Path set;
  private final FileChannel file;

  /** The names are those of the inputs. */
  public Members(Grid grid, List<String> names, SetDirectory directory) {
    this.grid = grid;
    this.names = names;
    set = directory.given();
    try {
      file = FileChannel.open(directory.hiddenSibling(), CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw AtomicFile.failure(set, e);
    }
  }

  /** The number of members that so many inputs make, or a refusal. */
  public static int countFor(int inputs) {
    if (inputs > MAX_REPLICAS) {
      throw Code.OVER_LIMIT.refusal(
          "A set can't have %s replicas. Give at most %s.".formatted(inputs, MAX_REPLICAS));
    }
    return inputs == 1 ? 1 : inputs + 1;
  }

  int count() {
    return countFor(names.size());
  }

  public String name(int member) {
    return member == 0 && count() > 1
        ? "the mean of " + names.size() + " replicas"
        : names.get(Math.max(0, member - 1));
  }

  /** Only once all the inputs are there. */
  Correlators get(int member) {
    return member == 0 ? mean() : input(member - 1);
  }

  private Correlators mean() {
    double[] mean = new double[grid.unknowns().size()];
    for (int number = 0; number < names.size(); number++) {
      double[] vector = input(number).toVector();
      Arrays.setAll(mean, i -> mean[i] + vector[i] / names.size());
    }
    return Correlators.fromVector(grid, mean);
  }

  /** On any thread. */
  public void putInput(int number, Correlators input) {
    ByteBuffer bytes = buffer();
    bytes.asDoubleBuffer().put(input.toVector());
    try {
      while (bytes.hasRemaining()) {
        file.write(bytes, (long) number * bytes.capacity() + bytes.position());
      }
    } catch (IOException e) {
      throw AtomicFile.failure(set, e);
    }
  }

  public Correlators input(int number) {
    ByteBuffer bytes = buffer();
    try {
      while (bytes.hasRemaining()) {
        if (file.read(bytes, (long) number * bytes.capacity() + bytes.position()) < 0) {
          throw new EOFException("a temporary file was cut short");
        }
      }
    } catch (IOException e) {
      throw AtomicFile.failure(set, e);
    }
    double[] vector = new double[grid.unknowns().size()];
    bytes.flip().asDoubleBuffer().get(vector);
    return Correlators.fromVector(grid, vector);
  }

  private ByteBuffer buffer() {
    return ByteBuffer.allocate(Double.BYTES * grid.unknowns().size());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
