package example;

/** A value with its standard error. */
record Measurement(double value, double error) {
  /** How many errors the value lies above the truth. */
  double pull(double truth) {
    return (value - truth) / error;
  }
}
