package org.t3op.internal.flow;

import java.util.List;
import java.util.function.Supplier;
import org.t3op.internal.Lazy;
import org.t3op.internal.linear.Products;
import org.t3op.internal.linear.Staircase;

/**
 * One matrix of a prepared evolution, and the combinations of flavours that go through it. The
 * matrix is formed when an input first needs it.
 */
record Block(Strand strand, List<Route> routes, Lazy<Staircase> matrix, Lazy<Products.Bulk> bulk) {
  static Block of(Strand strand, List<Route> routes, Supplier<Staircase> maker) {
    Lazy<Staircase> matrix = new Lazy<>(maker);
    return new Block(strand, routes, matrix, new Lazy<>(() -> Products.BEST.bulk(matrix.get())));
  }

  int inputSize() {
    return routes.get(0).read().size();
  }

  int outputSize() {
    return routes.get(0).write().size();
  }
}
