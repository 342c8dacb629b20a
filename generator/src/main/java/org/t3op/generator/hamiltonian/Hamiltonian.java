package org.t3op.generator.hamiltonian;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.t3op.generator.kernel.Colours;
import org.t3op.generator.kernel.Kernel;
import org.t3op.generator.kernel.KernelBlocks;
import org.t3op.generator.work.Workers;
import org.t3op.internal.Lazy;
import org.t3op.internal.linear.Staircase;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.mesh.Stack;
import org.t3op.internal.mesh.Subspace;
import org.t3op.internal.table.Sector;

/** H = K/2 of each sector. A block that several sectors have is assembled once. Thread-safe. */
public final class Hamiltonian {
  private static final int QUARK = 0;
  private static final int GLUON = 1;

  /** factor · kernel, from one component of a sector's vector to another. */
  private record Part(double factor, Kernel kernel, int to, int from) {}

  private record BlockKey(Kernel kernel, Subspace rows, Subspace columns) {}

  private record Mixing(Kernel quarkFromGluon, Kernel gluonFromQuark, Kernel gluonFromGluon) {
    static Mixing of(KernelBlocks blocks, int parity) {
      return new Mixing(
          blocks.quarkFromGluon(parity),
          blocks.gluonFromQuark(parity),
          blocks.gluonFromGluon(parity));
    }
  }

  private final Mesh mesh;
  private final Colours colours;
  private final Workers workers;
  private final Kernel nonSinglet;
  private final Kernel chiralOdd;
  private final Kernel annihilation;
  private final Mixing even;
  private final Mixing odd;
  private final Map<BlockKey, Lazy<Staircase>> blocks = new ConcurrentHashMap<>();

  public Hamiltonian(Mesh mesh, Colours colours, Workers workers) {
    this.mesh = mesh;
    this.colours = colours;
    this.workers = workers;
    KernelBlocks kernels = new KernelBlocks(colours);
    nonSinglet = kernels.nonSinglet();
    chiralOdd = kernels.chiralOdd();
    annihilation = kernels.annihilation();
    even = Mixing.of(kernels, 1);
    odd = Mixing.of(kernels, -1);
  }

  public Staircase.Doubles of(Sector sector) {
    Stack stack = sector.stack(mesh);
    Staircase.Doubles h = Staircase.zero(stack.panelEnds(), stack.panelEnds());
    for (Part part : parts(sector)) {
      Staircase block = block(part, stack);
      for (int j = 0; j < block.width(); j++) {
        double[] source = block.column(j);
        double[] target = h.column(stack.index(part.from, j));
        for (int i = 0; i < source.length; i++) {
          target[stack.index(part.to, i)] += part.factor * source[i] / 2;
        }
      }
    }
    if (sector instanceof Sector.Singlet singlet) {
      for (int i = 0; i < stack.components().get(GLUON).size(); i++) {
        h.column(stack.index(GLUON, i))[stack.index(GLUON, i)] -=
            colours.b0(singlet.flavours()) / 2;
      }
    }
    return h;
  }

  /** A singlet's K is [[nonsinglet + nf annihilation, nf qf], [fq, ff − b0]]. */
  private List<Part> parts(Sector sector) {
    if (!(sector instanceof Sector.Singlet singlet)) {
      return List.of(
          new Part(1, sector instanceof Sector.ChiralOdd ? chiralOdd : nonSinglet, QUARK, QUARK));
    }
    int nf = singlet.flavours();
    Mixing mixing = singlet.parity() > 0 ? even : odd;
    List<Part> parts =
        List.of(
            new Part(1, nonSinglet, QUARK, QUARK),
            new Part(nf, mixing.quarkFromGluon, QUARK, GLUON),
            new Part(1, mixing.gluonFromQuark, GLUON, QUARK),
            new Part(1, mixing.gluonFromGluon, GLUON, GLUON),
            new Part(nf, annihilation, QUARK, QUARK));
    // The C-odd singlet has no annihilation term.
    return singlet.parity() > 0 ? parts : parts.subList(0, parts.size() - 1);
  }

  private Staircase block(Part part, Stack stack) {
    BlockKey key =
        new BlockKey(
            part.kernel, stack.components().get(part.to), stack.components().get(part.from));
    return blocks
        .computeIfAbsent(
            key,
            k -> new Lazy<>(() -> Collocation.assemble(k.kernel, mesh, k.rows, k.columns, workers)))
        .get();
  }
}
