package org.t3op.internal.flow;

import java.util.ArrayList;
import java.util.List;
import org.t3op.coupling.Segment;
import org.t3op.internal.linear.Products;
import org.t3op.internal.linear.Staircase;
import org.t3op.internal.linear.Staircases;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.TableFile;

/**
 * Multiplies the steps of a course through its thresholds. The light flavours are those that are
 * active all the way. Their differences see only the non-singlet operator, and the rest, the core,
 * goes through one rectangular matrix.
 */
final class Multiplier {
  private final TableFile table;
  private final Course course;
  private final int light;

  Multiplier(TableFile table, Course course) {
    this.table = table;
    this.course = course;
    light = Math.min(course.firstFlavours(), course.lastFlavours());
  }

  List<Block> blocks(List<Strand> strands) {
    List<Block> blocks = new ArrayList<>();
    for (Strand strand : strands) {
      for (Channel channel : strand.channels(light)) {
        if (channel.sector() instanceof Sector.Singlet
            && strand instanceof Strand.ChiralEven even) {
          Route route =
              new Route(
                  even.core(light, course.firstFlavours()).read(),
                  even.core(light, course.lastFlavours()).write());
          blocks.add(Block.of(strand, List.of(route), () -> store(coreMatrix(even))));
        } else {
          blocks.add(
              Block.of(strand, channel.routes(), () -> store(sectorMatrix(channel.sector()))));
        }
      }
    }
    return blocks;
  }

  /** An inverse has large entries that cancel, so it keeps double precision. */
  private Staircase store(Staircase matrix) {
    return course.isBackward() ? matrix : Products.BEST.fastestForm(matrix);
  }

  private Staircase sectorMatrix(Sector sector) {
    int[] ends = sector.stack(table.settings().mesh()).panelEnds();
    Staircase matrix = Staircase.identity(ends);
    for (Segment segment : course.steps()) {
      SectorOperator operator = new Step(table, segment).operator(sector);
      matrix = Staircases.mapColumns(matrix, Staircase.lengths(ends, ends), operator::apply);
    }
    return matrix;
  }

  private Staircase coreMatrix(Strand.ChiralEven strand) {
    int flavours = course.firstFlavours();
    int[] inputEnds = strand.coreStack(light, flavours).panelEnds();
    Staircase matrix = Staircase.identity(inputEnds);
    for (Segment segment : course.steps()) {
      Mixing before = strand.core(light, flavours).write();
      flavours = segment.flavours();
      Mixing after = strand.core(light, flavours).read();
      int[] lengths = Staircase.lengths(strand.coreStack(light, flavours).panelEnds(), inputEnds);
      Step step = new Step(table, segment);
      matrix =
          Staircases.mapColumns(matrix, lengths, strip -> push(strand, step, before, after, strip));
    }
    return matrix;
  }

  private static double[][] push(
      Strand strand, Step step, Mixing before, Mixing after, double[][] strip) {
    double[][] states = new double[strip.length][strand.length];
    for (int j = 0; j < strip.length; j++) {
      before.scatter(strip[j], states[j], 0);
    }
    double[][] evolved = step.apply(strand, states, /* transposed= */ false);
    double[][] results = new double[strip.length][after.size()];
    for (int j = 0; j < strip.length; j++) {
      after.gather(evolved[j], 0, results[j]);
    }
    return results;
  }
}
