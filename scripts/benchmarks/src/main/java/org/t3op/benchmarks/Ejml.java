package org.t3op.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** EJML on the dense products that a block-triangular one consists of. */
@State(Scope.Thread)
public class Ejml {
  /** Each product as ROWSxDEPTHxCOLUMNS, separated by spaces. */
  @Param("")
  public String shapes = "";

  private record Product(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj result) {}

  private List<Product> products = List.of();

  @Setup
  public void prepare() {
    products = Arrays.stream(shapes.split(" ")).map(Ejml::product).toList();
  }

  private static Product product(String shape) {
    int[] n = Arrays.stream(shape.split("x")).mapToInt(Integer::parseInt).toArray();
    return new Product(random(n[0], n[1]), random(n[1], n[2]), new DMatrixRMaj(n[0], n[2]));
  }

  private static DMatrixRMaj random(int rows, int columns) {
    return DMatrixRMaj.wrap(
        rows, columns, new SplittableRandom(1).doubles((long) rows * columns, 1, 2).toArray());
  }

  @Benchmark
  public void multiply(Blackhole sink) {
    for (Product product : products) {
      sink.consume(CommonOps_DDRM.mult(product.a, product.b, product.result));
    }
  }
}
