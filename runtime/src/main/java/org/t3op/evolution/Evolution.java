package org.t3op.evolution;

import java.util.Arrays;
import java.util.List;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.grid.Grid;
import org.t3op.internal.evolve.PreparedEvolver;
import org.t3op.internal.evolve.StepSchedule;
import org.t3op.internal.mesh.Mesh;

/**
 * The evolution between two fixed scales, multiplied through the thresholds.
 *
 * <p>Each of its matrices is formed when an input first needs it, so the first call is slow, and a
 * sector whose input is zero costs nothing. It is immutable, and safe to share between threads.
 *
 * <p>It stays usable after its table is closed, as long as the table's file stays in place: a
 * matrix that is first needed later is formed from that file. Once it has been applied to an input
 * in which no function is zero, it needs the file no more.
 */
public final class Evolution {
  private final Mesh mesh;
  private final StepSchedule schedule;
  private final PreparedEvolver evolver;
  private final Coupling coupling;
  private final Scale to;

  Evolution(
      Mesh mesh, StepSchedule schedule, PreparedEvolver evolver, Coupling coupling, Scale to) {
    this.coupling = coupling;
    this.to = to;
    this.mesh = mesh;
    this.schedule = schedule;
    this.evolver = evolver;
  }

  /** {@return the grid of the inputs and the results} */
  public Grid grid() {
    return mesh;
  }

  /**
   * {@return the evolved functions}
   *
   * @param input the functions at the first scale
   * @throws BadInputException if the input is on another grid, or has a flavour that is not active
   */
  public Correlators apply(Correlators input) {
    double[] vector = Inputs.vectorOn(mesh, input, schedule.firstFlavours());
    evolver.apply(vector, vector);
    return result(vector);
  }

  /**
   * Evolves node values into the caller's array. After a thread's first call, nothing is allocated.
   *
   * @param input a finite value for each of {@link Grid#unknowns()}
   * @param output as long as the input; it is overwritten, and may be the input itself
   */
  public void apply(double[] input, double[] output) {
    StepSchedule.checkInput(mesh.layout(), input, schedule.firstFlavours());
    mesh.layout().checkLength(output);
    evolver.apply(input, output);
  }

  /**
   * Evolves a batch, such as replicas or the columns of a Jacobian, by matrix-matrix products.
   *
   * @param inputs the functions at the first scale
   * @return the evolved functions, in the same order
   */
  public List<Correlators> apply(List<Correlators> inputs) {
    double[][] vectors =
        inputs.stream()
            .map(input -> Inputs.vectorOn(mesh, input, schedule.firstFlavours()))
            .toArray(double[][]::new);
    evolver.apply(vectors, vectors);
    return Arrays.stream(vectors).map(this::result).toList();
  }

  private Correlators result(double[] vector) {
    return Correlators.fromVector(mesh, vector).markedAt(to, coupling);
  }

  /**
   * Evolves a batch of node values into the caller's arrays, which spares the copies of a list.
   *
   * @param inputs each with a finite value for each of {@link Grid#unknowns()}
   * @param outputs as many distinct arrays, as long as the inputs; each may be its own input, but
   *     no other
   */
  public void apply(double[][] inputs, double[][] outputs) {
    Inputs.requireOwnOutputs(inputs, outputs);
    for (int i = 0; i < inputs.length; i++) {
      StepSchedule.checkInput(mesh.layout(), inputs[i], schedule.firstFlavours());
      mesh.layout().checkLength(outputs[i]);
    }
    evolver.apply(inputs, outputs);
  }
}
