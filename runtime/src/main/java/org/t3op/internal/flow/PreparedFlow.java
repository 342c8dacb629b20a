package org.t3op.internal.flow;

import java.util.Arrays;
import java.util.List;
import org.t3op.internal.linear.Products;
import org.t3op.internal.linear.Vectors;

/** An evolution as a few matrices, each applied in one pass. Thread-safe. */
public final class PreparedFlow {
  private final List<Block> blocks;

  @SuppressWarnings("ThreadLocalUsage") // Its size depends on the blocks, and it dies with them.
  private final ThreadLocal<Scratch[]> scratch;

  /** Room for the vectors that go through a block, and for where each of them belongs. */
  private static final class Scratch {
    final Block block;
    final double[][] xs;
    final double[][] ys;
    final int[] routes;
    final int[] inputs;
    int count;

    Scratch(Block block, int inputCount) {
      this.block = block;
      int capacity = block.routes().size() * inputCount;
      xs = new double[capacity][block.inputSize()];
      ys = new double[capacity][block.outputSize()];
      routes = new int[capacity];
      inputs = new int[capacity];
    }

    /** Keeps only the vectors that are not zero. */
    void gather(double[] input, int index) {
      for (int route = 0; route < block.routes().size(); route++) {
        block.routes().get(route).read().gather(input, block.strand().offset, xs[count]);
        if (Vectors.depth(xs[count]) > 0) {
          Arrays.fill(ys[count], 0);
          routes[count] = route;
          inputs[count++] = index;
        }
      }
    }

    void multiply() {
      if (count >= SectorOperator.BULK_FROM) {
        block.bulk().get().addProducts(Arrays.copyOf(xs, count), ys);
      } else if (count > 0) {
        Products.BEST.addProducts(1, block.matrix().get(), xs, ys, count);
      }
    }

    void scatter(int vector, double[] output) {
      block.routes().get(routes[vector]).write().scatter(ys[vector], output, block.strand().offset);
    }
  }

  /** The blocks of a strand follow each other. */
  PreparedFlow(List<Block> blocks) {
    this.blocks = List.copyOf(blocks);
    scratch = ThreadLocal.withInitial(() -> roomFor(blocks, 1));
  }

  private static Scratch[] roomFor(List<Block> blocks, int inputCount) {
    return blocks.stream().map(block -> new Scratch(block, inputCount)).toArray(Scratch[]::new);
  }

  /** The output may be the input. Allocates nothing once the thread has made its first call. */
  public void apply(double[] input, double[] output) {
    Scratch[] rooms = scratch.get();
    for (Scratch room : rooms) {
      room.count = 0;
    }
    gather(input, 0, rooms);
    for (Scratch room : rooms) {
      room.multiply();
    }
    Arrays.fill(output, 0);
    for (Scratch room : rooms) {
      for (int vector = 0; vector < room.count; vector++) {
        room.scatter(vector, output);
      }
    }
  }

  /** Replaces many inputs with their results, by matrix-matrix products. */
  public void applyInPlace(double[][] vectors) {
    Scratch[] rooms = roomFor(blocks, vectors.length);
    for (int i = 0; i < vectors.length; i++) {
      gather(vectors[i], i, rooms);
      Arrays.fill(vectors[i], 0);
    }
    for (Scratch room : rooms) {
      room.multiply();
      for (int vector = 0; vector < room.count; vector++) {
        room.scatter(vector, vectors[room.inputs[vector]]);
      }
    }
  }

  private static void gather(double[] input, int index, Scratch[] rooms) {
    for (int i = 0, next; i < rooms.length; i = next) {
      Strand strand = rooms[i].block.strand();
      boolean present = !Vectors.isZero(input, strand.offset, strand.length);
      for (next = i; next < rooms.length && rooms[next].block.strand().equals(strand); next++) {
        if (present) {
          rooms[next].gather(input, index);
        }
      }
    }
  }
}
