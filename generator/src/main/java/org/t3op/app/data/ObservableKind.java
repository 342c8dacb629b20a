package org.t3op.app.data;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.app.csv.Suggestions;
import org.t3op.app.csv.Typography;
import org.t3op.observable.Asymmetry;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.Observable;
import org.t3op.observable.Observables;

/**
 * One word of the column observable: each {@link FunctionOfX}, and the others that are described
 * here.
 *
 * @param columns those that it takes numbers from
 * @param hasTargetMass whether the target's mass changes it
 */
record ObservableKind(
    String name,
    String description,
    TargetKind targets,
    List<String> columns,
    boolean hasTargetMass,
    Function<RowArguments, Value> maker) {
  /** What a row stands for, before its factor and offset. */
  record Value(Observable observable, double constant) {}

  /** What the column target holds. */
  enum TargetKind {
    NUCLEONS_AND_QUARKS,
    QUARKS_AND_ANTIQUARKS,
    QUARKS,
    FUNCTION,
    FILE
  }

  static final List<String> TWIST_2_COLUMNS = List.of("g1_twist2", "g2_twist2");

  static final List<ObservableKind> ALL =
      Stream.concat(FunctionOfX.all().stream().map(ObservableKind::of), others()).toList();

  /** Those from which any observable takes numbers. */
  static final List<String> COLUMNS =
      ALL.stream().flatMap(kind -> kind.columns.stream()).distinct().toList();

  private static Stream<ObservableKind> others() {
    TargetKind ofG2 = TargetKind.NUCLEONS_AND_QUARKS;
    return Stream.of(
        massive(
            "g2bin",
            "the mean of g2 over a bin",
            "x_min x_max",
            a ->
                a.hasTargetMass()
                    ? Observables.g2BinWithTargetMass(a.target(), a.x(0), a.x(1), a.scale())
                    : Observables.g2Bin(a.target(), a.x(0), a.x(1))),
        massive(
            "d2bin",
            "the part of d2 that lies in a bin",
            "x_min x_max",
            a ->
                a.hasTargetMass()
                    ? Observables.d2BinWithTargetMass(a.target(), a.x(0), a.x(1), a.scale())
                    : Observables.d2Bin(a.target(), a.x(0), a.x(1))),
        of("d2", "3 times the integral of x^2 g2", ofG2, "", a -> Observables.d2(a.target())),
        of("elt", "2 times the integral of x g2", ofG2, "", a -> Observables.elt(a.target())),
        of(
            "g2moment",
            "the integral of x^power g2",
            ofG2,
            "power",
            a -> Observables.g2Moment(a.target(), a.whole(0))),
        asymmetry(
            "a1", "the asymmetry A1", "x f1", a -> Asymmetry.a1(a.x(0), a.scale(), a.number(1))),
        asymmetry(
            "a2", "the asymmetry A2", "x f1", a -> Asymmetry.a2(a.x(0), a.scale(), a.number(1))),
        asymmetry(
            "a-parallel",
            "the longitudinal asymmetry",
            "x f1 r beam",
            a -> Asymmetry.parallel(a.x(0), a.scale(), a.number(1), a.number(2), a.number(3))),
        asymmetry(
            "a-perp",
            "the transverse asymmetry",
            "x f1 r beam",
            a -> Asymmetry.perpendicular(a.x(0), a.scale(), a.number(1), a.number(2), a.number(3))),
        of(
            "sgp",
            "the soft-gluon pole T(-x, 0, x)",
            TargetKind.QUARKS,
            "x",
            a -> Observables.softGluonPole(a.target(), a.signedX(0))),
        of(
            "sfp",
            "the soft-fermion pole T(0, x, -x)",
            TargetKind.QUARKS,
            "x",
            a -> Observables.softFermionPole(a.target(), a.signedX(0))),
        of(
            "moment",
            "a moment of the function that is the target",
            TargetKind.FUNCTION,
            "power1 power3",
            a -> Observables.moment(a.function(), a.whole(0), a.whole(1))),
        of(
            "value",
            "the function that is the target, at a point",
            TargetKind.FUNCTION,
            "x1 x2",
            a -> Observables.value(a.function(), a.point().x1(), a.point().x2())),
        of(
            "linear",
            "a sum with the weights in the file that is the target",
            TargetKind.FILE,
            "",
            RowArguments::weightedSum));
  }

  private static ObservableKind of(FunctionOfX function) {
    boolean hasMass = function.targetMass().isPresent();
    return new ObservableKind(
        function.label(),
        function.description(),
        function.hasAntiquarks()
            ? TargetKind.QUARKS_AND_ANTIQUARKS
            : TargetKind.NUCLEONS_AND_QUARKS,
        List.of("x"),
        hasMass,
        a ->
            new Value(
                a.hasTargetMass()
                    ? function.withTargetMass(a.target(), a.x(0), a.scale())
                    : function.at(a.target(), a.x(0)),
                0));
  }

  private static ObservableKind of(
      String name,
      String description,
      TargetKind targets,
      String columns,
      Function<RowArguments, Observable> maker) {
    return new ObservableKind(
        name,
        description,
        targets,
        words(columns),
        /* hasTargetMass= */ false,
        a -> new Value(maker.apply(a), 0));
  }

  private static ObservableKind massive(
      String name, String description, String columns, Function<RowArguments, Observable> maker) {
    return new ObservableKind(
        name,
        description,
        TargetKind.NUCLEONS_AND_QUARKS,
        words(columns),
        /* hasTargetMass= */ true,
        a -> new Value(maker.apply(a), 0));
  }

  /** The twist-2 structure functions follow its own columns. */
  private static ObservableKind asymmetry(
      String name, String description, String columns, Function<RowArguments, Asymmetry> maker) {
    List<String> own = words(columns);
    return new ObservableKind(
        name,
        description,
        TargetKind.NUCLEONS_AND_QUARKS,
        Stream.concat(own.stream(), TWIST_2_COLUMNS.stream()).toList(),
        /* hasTargetMass= */ true,
        a -> {
          Asymmetry asymmetry = maker.apply(a);
          return new Value(
              a.hasTargetMass()
                  ? asymmetry.twist3WithTargetMass(a.target())
                  : asymmetry.twist3(a.target()),
              asymmetry.of(a.number(own.size()), a.number(own.size() + 1)));
        });
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
  }

  static ObservableKind named(String word) {
    for (ObservableKind kind : ALL) {
      if (kind.name.equalsIgnoreCase(word)) {
        return kind;
      }
    }
    List<String> names = ALL.stream().map(ObservableKind::name).toList();
    throw new BadInputException(
        "%s is not an observable; use one of %s.%s"
            .formatted(
                Typography.quoted(word),
                String.join(", ", names),
                Suggestions.didYouMean(word, names)));
  }

  boolean isAsymmetry() {
    return columns.containsAll(TWIST_2_COLUMNS);
  }
}
