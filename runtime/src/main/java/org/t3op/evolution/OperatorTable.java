package org.t3op.evolution;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.coupling.Segment;
import org.t3op.grid.Grid;
import org.t3op.internal.Tasks;
import org.t3op.internal.curve.CurveMaker;
import org.t3op.internal.evolve.DirectEvolver;
import org.t3op.internal.evolve.DroppedFlavours;
import org.t3op.internal.evolve.Operators;
import org.t3op.internal.evolve.PreparedEvolver;
import org.t3op.internal.evolve.StateRange;
import org.t3op.internal.evolve.StepSchedule;
import org.t3op.internal.flaw.Contradictions;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.Envelope;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.table.TableFile;
import org.t3op.internal.table.TableWarnings;

/**
 * The stored evolution operator exp(−t H). It knows nothing of αs or of scales, so one table serves
 * every coupling.
 *
 * <p>Opening reads the metadata only. Each operator is read, and tested against its checksum, when
 * it is first needed. Damage, like every other bad input, gives a {@link BadInputException}, and a
 * failing disk an {@link UncheckedIOException}. Immutable and safe to share between threads.
 */
public final class OperatorTable implements AutoCloseable {
  private final TableFile file;
  private final Mesh mesh;
  private final Operators operators;
  private final CurveMaker curves;

  private OperatorTable(Bytes bytes) {
    file = TableFile.open(bytes, Envelope.Kind.TABLE);
    mesh = file.settings().mesh();
    operators = new Operators(file);
    curves = new CurveMaker(mesh);
  }

  /**
   * {@return the table in a file}
   *
   * @param path a file that {@code t3op generate} wrote
   */
  public static OperatorTable open(Path path) {
    return new OperatorTable(Bytes.open(path));
  }

  /**
   * {@return the table in a stream, such as a resource, held in memory}
   *
   * @param stream under 2 GiB; it is read to its end, and left open
   * @param name what error messages call the table
   */
  public static OperatorTable read(InputStream stream, String name) {
    try {
      return new OperatorTable(Bytes.of(stream.readAllBytes(), name));
    } catch (IOException e) {
      throw new UncheckedIOException("Can't read " + name + ": " + e.getMessage(), e);
    }
  }

  /** {@return the grid that inputs are built on} */
  public Grid grid() {
    return mesh;
  }

  /**
   * {@return roughly the worst error of an evolved smooth function, relative to the functions'
   * size} It is the sum of {@link Grid#estimatedError()}, the measured error of the series and of
   * the interpolation in t, and the measured loss of a packed table.
   */
  public double estimatedError() {
    return file.estimatedError();
  }

  /** {@return the part of {@link #estimatedError()} that is not the grid's} */
  public double operatorError() {
    return file.operatorError();
  }

  /** {@return how the table was made: the file's root attributes, in order of name} */
  public Map<String, String> provenance() {
    return file.file().attributes();
  }

  /**
   * {@return what is doubtful about the table itself, such as a rough series} These are messages
   * for people, and the list is empty if all is well.
   */
  public List<String> warnings() {
    return TableWarnings.of(provenance());
  }

  /**
   * {@return every warning that the command line would give for an evolution} They are those of the
   * table, the coupling and the input, one for an evolved input that knows another scale or
   * coupling, and one for each heavy flavour that is not zero where going down discards it.
   *
   * @param input the functions at the first scale
   * @param coupling αs and the thresholds
   * @param from the scale of the input
   * @param to the scales of the results, or the two ends of a range
   */
  public List<String> warnings(Correlators input, Coupling coupling, Scale from, List<Scale> to) {
    return Stream.of(
            warnings(),
            coupling.warnings(Stream.concat(Stream.of(from), to.stream()).toList()),
            input.warnings(),
            Contradictions.of(input.scale(), input.coupling(), from.q2(), Optional.of(coupling)),
            DroppedFlavours.warnings(
                coupling, from, to, scale -> evolve(input, coupling, from, scale)))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Evolves once, straight from the stored operators. For many inputs, use {@link #evolution}.
   *
   * @param input the functions at the first scale
   * @param coupling αs and the thresholds
   * @param from the scale of the input
   * @param to the scale of the result; it may be lower, by up to |t| = 0.21
   * @return the evolved functions
   */
  public Correlators evolve(Correlators input, Coupling coupling, Scale from, Scale to) {
    return evolve(input, coupling, from, List.of(to)).get(0);
  }

  /**
   * Evolves one input to many scales, which costs little more than going to the highest.
   *
   * @param input the functions at the first scale
   * @param coupling αs and the thresholds
   * @param from the scale of the input
   * @param to the scales of the results, in any order
   * @return the evolved functions, in the order of the scales
   */
  public List<Correlators> evolve(
      Correlators input, Coupling coupling, Scale from, List<Scale> to) {
    List<StepSchedule> schedules =
        to.stream().map(scale -> schedule(coupling, from, scale)).toList();
    List<Correlators> results =
        evolve(Inputs.vectorOn(mesh, input, coupling.flavours(from)), schedules);
    return IntStream.range(0, to.size())
        .mapToObj(i -> results.get(i).markedAt(to.get(i), coupling))
        .toList();
  }

  /**
   * {@return evolved functions, taken on from their own scale with their own coupling}
   *
   * @param evolved the result of an evolution
   * @param to the scale of the result
   * @throws BadInputException if the functions don't know their scale
   */
  public Correlators evolve(Correlators evolved, Scale to) {
    if (evolved.scale().isEmpty()) {
      throw new BadInputException(
          "These functions were not evolved, so they know no scale. Give the coupling and the scale.");
    }
    return evolve(evolved, evolved.coupling().orElseThrow(), evolved.scale().orElseThrow(), to);
  }

  /**
   * Evolves over a given time, with no coupling.
   *
   * @param input the functions at the start
   * @param segment the number of flavours, and t = ∫ αs/(2π) d ln μ²
   * @return exp(−t H) applied to the input
   */
  public Correlators evolve(Correlators input, Segment segment) {
    StepSchedule schedule = new StepSchedule(file, List.of(segment));
    return evolve(Inputs.vectorOn(mesh, input, segment.flavours()), List.of(schedule)).get(0);
  }

  private List<Correlators> evolve(double[] input, List<StepSchedule> schedules) {
    Correlators[] results = new Correlators[schedules.size()];
    DirectEvolver.evolve(
        operators,
        input,
        schedules,
        (i, result) -> results[i] = Correlators.fromVector(mesh, result));
    return List.of(results);
  }

  /**
   * {@return one input at every scale of a range} It costs about as much as evolving to the ends.
   *
   * @param input the functions at the first scale
   * @param coupling αs and the thresholds
   * @param from the scale of the input, which need not lie in the range
   * @param lowest the lower end; it may be below the input's scale, by up to |t| = 0.21
   * @param highest the upper end
   */
  public EvolvedCorrelators evolveOver(
      Correlators input, Coupling coupling, Scale from, Scale lowest, Scale highest) {
    ScaleRange range = new ScaleRange(coupling, lowest, highest);
    Stream.of(lowest, highest).forEach(end -> schedule(coupling, from, end));
    double[] vector = Inputs.vectorOn(mesh, input, coupling.flavours(from));
    StateRange states = new StateRange(operators, vector, coupling, from, lowest, highest);
    return new EvolvedCorrelators(mesh, coupling, range, states, curves);
  }

  /**
   * {@return the evolution between two fixed scales, prepared for many inputs}
   *
   * @param coupling αs and the thresholds
   * @param from the scale of the inputs
   * @param to the scale of the results; it may be lower, by up to |t| = 0.21
   */
  public Evolution evolution(Coupling coupling, Scale from, Scale to) {
    StepSchedule schedule = schedule(coupling, from, to);
    return new Evolution(mesh, schedule, new PreparedEvolver(operators, schedule), coupling, to);
  }

  /**
   * {@return the evolution and the observables of a data set, folded into one matrix}
   *
   * @param coupling αs and the thresholds
   * @param from the scale of the inputs
   * @param points what to predict, and at which scales; at least one
   */
  public FoldedTable fold(Coupling coupling, Scale from, List<? extends Sum> points) {
    return fold(coupling, from, points, Tasks.THIS_THREAD, share -> {});
  }

  /**
   * {@return the folded table, made on the caller's threads} The result is the same on any number.
   *
   * @param coupling αs and the thresholds
   * @param from the scale of the inputs
   * @param points what to predict, and at which scales; at least one
   * @param executor runs the pieces of the work, while the calling thread waits
   * @param progress gets each finished piece's share of the work, on the executor's threads
   */
  public FoldedTable fold(
      Coupling coupling,
      Scale from,
      List<? extends Sum> points,
      Executor executor,
      DoubleConsumer progress) {
    DataSet data = new DataSet(file, coupling, from, points);
    return new FoldedTable(
        new FoldedTableBuilder(this, coupling, from, data).fold(executor, progress));
  }

  /**
   * {@return the predictions of a data set for one input} For many inputs, use {@link #fold}.
   *
   * @param input the functions at the first scale
   * @param coupling αs and the thresholds
   * @param from the scale of the input
   * @param points what to predict, and at which scales
   */
  public List<Prediction> observe(
      Correlators input, Coupling coupling, Scale from, List<? extends Sum> points) {
    return observe(input, coupling, from, points, Tasks.THIS_THREAD, share -> {});
  }

  /**
   * {@return the predictions, made on the caller's threads} They are the same on any number.
   *
   * @param input the functions at the first scale
   * @param coupling αs and the thresholds
   * @param from the scale of the input
   * @param points what to predict, and at which scales
   * @param executor runs the pieces of the work, while the calling thread waits
   * @param progress gets each finished piece's share of the work, on the executor's threads
   */
  public List<Prediction> observe(
      Correlators input,
      Coupling coupling,
      Scale from,
      List<? extends Sum> points,
      Executor executor,
      DoubleConsumer progress) {
    DataSet data = new DataSet(file, coupling, from, points);
    return new Observer(this, input, coupling, from, data).observe(executor, progress);
  }

  TableFile file() {
    return file;
  }

  Operators operators() {
    return operators;
  }

  private StepSchedule schedule(Coupling coupling, Scale from, Scale to) {
    return new StepSchedule(file, coupling.segments(from, to));
  }

  /**
   * Releases the file. An operator that is first needed later, by an {@link Evolution} too, is read
   * by opening the same path briefly, so the file must stay where it is.
   */
  @Override
  public void close() {
    file.close();
  }
}
