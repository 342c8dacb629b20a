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
    final double[][] xs;
    final double[][] ys;
    final int[] routes;
    final int[] inputs;
    int count;

    Scratch(Block block, int inputCount) {
      int capacity = block.routes().size() * inputCount;
      xs = new double[capacity][block.inputSize()];
      ys = new double[capacity][block.outputSize()];
      routes = new int[capacity];
      inputs = new int[capacity];
    }

    /** Keeps only the vectors that are not zero. */
    void gather(Block block, double[] input, int index) {
      for (int route = 0; route < block.routes().size(); route++) {
        block.routes().get(route).read().gather(input, block.offset(), xs[count]);
        if (Vectors.depth(xs[count]) > 0) {
          Arrays.fill(ys[count], 0);
          routes[count] = route;
          inputs[count++] = index;
        }
      }
    }

    void multiply(Block block) {
      if (count >= SectorOperator.BULK_FROM) {
        block.bulk().get().addProducts(Arrays.copyOf(xs, count), ys);
      } else if (count > 0) {
        Products.BEST.addProducts(1, block.matrix().get(), xs, ys, count);
      }
    }

    void scatter(Block block, int vector, double[] output) {
      block.routes().get(routes[vector]).write().scatter(ys[vector], output, block.offset());
    }
  }

  PreparedFlow(List<Block> blocks) {
    this.blocks = List.copyOf(blocks);
    scratch =
        ThreadLocal.withInitial(
            () -> blocks.stream().map(block -> new Scratch(block, 1)).toArray(Scratch[]::new));
  }

  /** The output may be the input. Allocates nothing once the thread has made its first call. */
  public void apply(double[] input, double[] output) {
    Scratch[] rooms = scratch.get();
    for (int i = 0; i < rooms.length; i++) {
      rooms[i].count = 0;
      rooms[i].gather(blocks.get(i), input, 0);
      rooms[i].multiply(blocks.get(i));
    }
    Arrays.fill(output, 0);
    for (int i = 0; i < rooms.length; i++) {
      for (int vector = 0; vector < rooms[i].count; vector++) {
        rooms[i].scatter(blocks.get(i), vector, output);
      }
    }
  }

  /** Many inputs, by matrix-matrix products. */
  public double[][] apply(double[][] inputs) {
    double[][] outputs = new double[inputs.length][];
    Arrays.setAll(outputs, i -> new double[inputs[i].length]);
    for (Block block : blocks) {
      Scratch room = new Scratch(block, inputs.length);
      for (int i = 0; i < inputs.length; i++) {
        room.gather(block, inputs[i], i);
      }
      room.multiply(block);
      for (int vector = 0; vector < room.count; vector++) {
        room.scatter(block, vector, outputs[room.inputs[vector]]);
      }
    }
    return outputs;
  }
}
