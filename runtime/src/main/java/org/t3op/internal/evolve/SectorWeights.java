package org.t3op.internal.evolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.t3op.internal.flavour.FlavourCombination;
import org.t3op.internal.flavour.SparseMap;
import org.t3op.internal.linear.BlockTriangular;
import org.t3op.internal.linear.Factorisation;
import org.t3op.internal.linear.Products;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.table.Sector;

/**
 * Many sums Σ U(t_i)ᵀ w_i in one sector, with the inverses of U going down. Each w_i first takes
 * the rest of its time, and then each sum takes its whole spans, by Horner's rule.
 */
final class SectorWeights {
  /** For this many vectors with one rest, summing the operators beats summing their products. */
  private static final int SUM_OPERATORS_FROM = 12;

  /** U(rest)ᵀ times one of the distinct vectors. */
  private record Rest(int vector, double time) {}

  private record Part(double factor, Rest rest, int spans) {}

  /** Sums that are multiples of each other have equal parts, and are worked out once. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or copied.
  private record Sum(double factor, List<Part> parts, SparseMap write, double[] target) {}

  private final Operators operators;
  private final Sector sector;
  private final boolean down;
  private final Multiples multiples = new Multiples();
  private final List<Sum> sums = new ArrayList<>();
  private final Map<Rest, double[]> afterRests = new LinkedHashMap<>();

  SectorWeights(Operators operators, Sector sector, boolean down) {
    this.operators = operators;
    this.sector = sector;
    this.down = down;
  }

  /** Takes a combination of flavours out of the weights. Its result will be added to the target. */
  void add(Map<Steps, double[]> weights, FlavourCombination combination, double[] target) {
    List<Part> parts = new ArrayList<>();
    weights.forEach(
        (steps, all) -> {
          double[] vector = new double[combination.read().size()];
          combination.read().gather(all, 0, vector);
          if (!Vectors.isZero(vector) && combination.read().isSignificant(all, 0, vector)) {
            Multiples.Multiple multiple = multiples.add(vector);
            parts.add(
                new Part(
                    multiple.factor(), new Rest(multiple.index(), steps.rest()), steps.spans()));
          }
        });
    if (!parts.isEmpty()) {
      double first = parts.get(0).factor;
      parts.replaceAll(part -> new Part(part.factor / first, part.rest, part.spans));
      sums.add(new Sum(first, parts, combination.write(), target));
    }
  }

  void carryBack() {
    List<List<Part>> distinct = sums.stream().map(Sum::parts).distinct().toList();
    takeRests(distinct.stream().flatMap(List::stream).map(Part::rest).distinct().toList());
    Map<List<Part>, double[]> results = takeSpans(distinct);
    for (Sum sum : sums) {
      double[] result = Objects.requireNonNull(results.get(sum.parts)).clone();
      Vectors.scale(sum.factor, result, result);
      sum.write.scatter(result, sum.target, 0);
    }
  }

  private void takeRests(List<Rest> rests) {
    rests.forEach(rest -> afterRests.put(rest, multiples.get(rest.vector)));
    List<Rest> scattered = new ArrayList<>();
    rests.stream()
        .filter(rest -> rest.time > 0)
        .collect(Collectors.groupingBy(Rest::time, TreeMap::new, Collectors.toList()))
        .forEach(
            (time, group) -> {
              if (down || group.size() >= SUM_OPERATORS_FROM || operators.times().isStored(time)) {
                step(time, group, afterRests);
              } else {
                scattered.addAll(group);
              }
            });
    if (!scattered.isEmpty()) {
      interpolate(scattered);
    }
  }

  /** The products U(t_k)ᵀ w serve all the times of one w. */
  private void interpolate(List<Rest> rests) {
    List<Integer> vectors = rests.stream().map(Rest::vector).distinct().toList();
    double[][][] products = new double[operators.times().stored() + 1][][];
    products[0] = vectors.stream().map(multiples::get).toArray(double[][]::new);
    for (int k = 1; k < products.length; k++) {
      products[k] = Products.BEST.transposedProducts(operators.stored(sector, k), products[0]);
    }
    for (Rest rest : rests) {
      int v = vectors.indexOf(rest.vector);
      afterRests.put(
          rest, Operators.combine(operators.times().weights(rest.time), k -> products[k][v]));
    }
  }

  private Map<List<Part>, double[]> takeSpans(List<List<Part>> distinct) {
    Map<List<Part>, double[]> results = new LinkedHashMap<>();
    int most = distinct.stream().flatMap(List::stream).mapToInt(Part::spans).max().orElse(0);
    for (int spans = most; spans >= 0; spans--) {
      for (List<Part> parts : distinct) {
        for (Part part : parts) {
          if (part.spans == spans) {
            double[] vector = Objects.requireNonNull(afterRests.get(part.rest));
            Vectors.addScaled(
                part.factor,
                vector,
                results.computeIfAbsent(parts, p -> new double[vector.length]));
          }
        }
      }
      if (spans > 0) {
        step(operators.times().span(), List.copyOf(results.keySet()), results);
      }
    }
    return results;
  }

  /** Replaces the vectors of these keys with what a time of at most one span makes of them. */
  private <K> void step(double time, List<K> keys, Map<K, double[]> vectors) {
    double[][] xs = keys.stream().map(vectors::get).toArray(double[][]::new);
    if (down) {
      Factorisation factorised = operators.factorised(sector, time);
      for (int i = 0; i < xs.length; i++) {
        vectors.put(keys.get(i), factorised.solveTransposed(xs[i]));
      }
    } else {
      BlockTriangular matrix = operators.at(sector, time);
      double[][] products = Products.BEST.transposedProducts(matrix, xs);
      for (int i = 0; i < xs.length; i++) {
        vectors.put(keys.get(i), products[i]);
      }
    }
  }
}
