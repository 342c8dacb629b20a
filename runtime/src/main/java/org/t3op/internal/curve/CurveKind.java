package org.t3op.internal.curve;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;
import org.t3op.observable.Observable;
import org.t3op.observable.Observables;

/**
 * What folded curves can hold: an observable that needs only a target, a scale and perhaps x.
 *
 * @param function null for a function of the scale alone
 */
public record CurveKind(String name, @Nullable FunctionOfX function) {
  private static final Map<String, Function<Combination, Observable>> OF_THE_SCALE =
      new TreeMap<>(Map.of("d2", Observables::d2, "elt", Observables::elt));

  public static List<String> names() {
    return Stream.concat(
            FunctionOfX.all().stream().map(FunctionOfX::label), OF_THE_SCALE.keySet().stream())
        .toList();
  }

  public static CurveKind named(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    if (!names().contains(name)) {
      throw new BadInputException(
          "'%s' is not a curve. Give one of %s.".formatted(text, String.join(", ", names())));
    }
    return new CurveKind(name, FunctionOfX.named(name).orElse(null));
  }

  boolean hasAntiquarks() {
    return function != null && function.hasAntiquarks();
  }

  /** Refuses a target that the observable doesn't have. Only a function of x uses x. */
  public Observable at(Combination target, double x) {
    return function == null
        ? Objects.requireNonNull(OF_THE_SCALE.get(name)).apply(target)
        : function.at(target, x);
  }
}
