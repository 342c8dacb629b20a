package org.t3op.app.option;

import picocli.CommandLine.Option;

/** Whether g1 and g2 hold the target's mass. */
public final class TargetMassOption {
  @Option(
      names = "--target-mass",
      description = "Include the nucleon's mass in g1 and g2, and in what is made of them.")
  private boolean on;

  public boolean isOn() {
    return on;
  }
}
