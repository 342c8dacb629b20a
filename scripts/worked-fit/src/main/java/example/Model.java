package example;

import static org.t3op.hexagon.Correlator.F_PLUS;
import static org.t3op.hexagon.Correlator.S_PLUS_D;
import static org.t3op.hexagon.Correlator.S_PLUS_U;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.differentiation.Gradient;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Scale;
import org.t3op.grid.Grid;
import org.t3op.hexagon.Point;

/**
 * The functions at the input scale, for one set of parameters. With w = Π (1 − x_i²),
 *
 * <pre>
 *   S+_q = w^power (norm + a x1² + b x1 x3 + c x3²)    for q = u, d
 *   F+   = w^power norm (x2 − x3)
 * </pre>
 *
 * <p>g2 sees only S+ and F+. The model sets S− and F− to zero, and that assumption, not the data,
 * ties T to the fit: T(x1, x2, x3) = [S+(x1, x2, x3) + S+(x3, x2, x1)]/4.
 *
 * <p>A {@link Gradient} is a number that carries its derivatives, so a changed formula needs no new
 * algebra.
 */
final class Model {
  static final Scale INPUT_SCALE = Scale.ofQ2(1);

  static final List<String> PARAMETERS =
      List.of(
          "u.power", "u.norm", "u.a", "u.b", "u.c", "d.power", "d.norm", "d.a", "d.b", "d.c",
          "g.power", "g.norm");

  private final Grid grid;
  private final Gradient[] parameters = new Gradient[PARAMETERS.size()];
  private final List<Gradient> up;
  private final List<Gradient> down;
  private final List<Gradient> gluon;

  Model(Grid grid, double[] values) {
    this.grid = grid;
    Arrays.setAll(parameters, i -> Gradient.variable(parameters.length, i, values[i]));
    up = atNodes(x -> quark("u", x));
    down = atNodes(x -> quark("d", x));
    gluon = atNodes(this::gluon);
  }

  Correlators functions() {
    return collect(Gradient::getValue);
  }

  /** The derivative of every function with respect to one parameter. */
  Correlators derivative(int parameter) {
    return collect(gradient -> gradient.getPartialDerivative(parameter));
  }

  private Gradient quark(String flavour, Point x) {
    return parameter(flavour + ".norm")
        .add(parameter(flavour + ".a").multiply(x.x1() * x.x1()))
        .add(parameter(flavour + ".b").multiply(x.x1() * x.x3()))
        .add(parameter(flavour + ".c").multiply(x.x3() * x.x3()))
        .multiply(falloff(parameter(flavour + ".power"), x));
  }

  private Gradient gluon(Point x) {
    return parameter("g.norm").multiply(x.x2() - x.x3()).multiply(falloff(parameter("g.power"), x));
  }

  private static Gradient falloff(Gradient power, Point x) {
    double w = (1 - x.x1() * x.x1()) * (1 - x.x2() * x.x2()) * (1 - x.x3() * x.x3());
    return Gradient.pow(w, power);
  }

  private Gradient parameter(String name) {
    return parameters[PARAMETERS.indexOf(name)];
  }

  private List<Gradient> atNodes(Function<Point, Gradient> formula) {
    return grid.nodes().stream().map(formula).toList();
  }

  private Correlators collect(ToDoubleFunction<Gradient> part) {
    return Correlators.on(grid)
        .setAtNodes(S_PLUS_U, up.stream().mapToDouble(part).toArray())
        .setAtNodes(S_PLUS_D, down.stream().mapToDouble(part).toArray())
        .setAtNodes(F_PLUS, gluon.stream().mapToDouble(part).toArray())
        .build();
  }
}
