package org.t3op.benchmarks;

import org.t3op.internal.linear.Products;

/** Prints which products this JVM runs: "vector" or "plain". */
public final class ProductsName {
  private ProductsName() {}

  public static void main(String[] args) {
    System.out.println(Products.BEST.name());
  }
}
