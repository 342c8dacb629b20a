"""Twist-2 parts, and the way from a Sivers function to a model."""

import math

import numpy as np
from scipy.integrate import quad
from scipy.interpolate import PchipInterpolator

import t3op
from cases import Case
from t3op import twist2

M2 = 0.938 ** 2


def cubic(x, q2):
    return x * (1 - x) ** 3


def steep(x, q2):
    return x ** -0.4 * (1 - x) ** 0.7 * (1 - 3 * x) * np.log(q2 + 1)


def exactly(f, low, high=1, **options):
    return quad(f, low, high, epsabs=1e-13, epsrel=1e-10, limit=500, **options)[0]


class Twist2Test(Case):
    def test_reference_values_with_the_mass(self):
        np.testing.assert_allclose(
            twist2.g1_g2(cubic, [0.1, 0.4, 0.7], [2, 2, 4], target_mass=True),
            [[0.074241078, 0.079401078, 0.021332111], [0.089239132, -0.046722886, -0.017960507]],
            rtol=0, atol=1e-9)

    def test_exact_relations_with_the_mass(self):
        q2 = 3
        end = 1 / (1 - M2 / q2)
        nodes, weights = np.polynomial.legendre.leggauss(150)

        def integral(f, low):  # The squares crowd the nodes towards a logarithm at x = 0.
            u = (1 + nodes) / 2
            x = low + (end - low) * u ** 2
            return f(x, *twist2.g1_g2(cubic, x, q2, target_mass=True)) @ (weights * u) * (end - low)

        def nachtmann(x, g1, g2):
            xi = 2 * x / (1 + np.sqrt(1 + 4 * M2 * x * x / q2))
            return xi ** 2 * (2 * xi / x * g1 + 3 * (1 - xi ** 2 * M2 / (2 * q2)) * g2)

        self.assertAlmostEqual(sum(twist2.g1_g2(cubic, 0.3, q2, target_mass=True)),
                               integral(lambda x, g1, g2: g1 / x, 0.3), delta=1e-9)
        self.assertAlmostEqual(integral(lambda x, g1, g2: g2, 0), 0, delta=1e-8)
        self.assertAlmostEqual(integral(nachtmann, 0), 0, delta=1e-9)

    def test_each_part_against_another_quadrature(self):
        for x in 1e-5, 0.01, 0.6, 0.99:
            once, twice = (exactly(lambda u: steep(math.exp(u), 5) * math.exp(-n * u),
                                   math.log(x), 0) for n in (0, 1))
            np.testing.assert_allclose(
                [*twist2.g1_g2(steep, x, 5), twist2.gt(steep, x, 5), twist2.g1t(steep, x, 5),
                 twist2.hl(steep, x, 5), twist2.h1l(steep, x, 5)],
                [steep(x, 5), once - steep(x, 5), once, x * once, 2 * x * twice, -x * x * twice],
                rtol=1e-6)

    def test_a_table_with_knots(self):
        knots = np.linspace(-9, 0, 60)
        table = PchipInterpolator(knots, np.exp(0.3 * knots) * (1 - np.exp(knots)) ** 3)
        x = np.exp(np.random.default_rng(1).uniform(-9, -0.1, 300))
        np.testing.assert_allclose(twist2.gt(lambda x, q2: table(np.log(x)), x, 2),
                                   [table.integrate(u, 0) for u in np.log(x)], rtol=1e-6)

    def test_functions_that_take_only_numbers(self):
        def forgiving(x, q2):
            try:
                return cubic(x, q2) if x < 1 else 0
            except ValueError:
                return 0 * x

        x = np.array([[0.1], [0.5]])
        for g1 in (forgiving, lambda x, q2: x * math.pow(1 - x, 3),
                   lambda x, q2: np.prod([x, 1 - x, 1 - x, 1 - x]) + 0 * x):
            self.close(twist2.gt(g1, x, [2, 3, 4]), (1 - x) ** 4 / 4 + np.zeros(3), 1e-9)
        self.assertEqual(twist2.gt(cubic, [], 2).shape, (0,))

    def test_refusals_and_doubts(self):
        self.refused("x can't be 4", twist2.gt, cubic, 4, 0.3)
        self.refused("above 1", twist2.g1_g2, cubic, 4, 2, target_mass=True)
        self.refused("q2 must be positive", twist2.gt, cubic, 0.3, math.nan)
        self.refused("one shape", twist2.gt, cubic, [0.1, 0.2], [1, 2, 3])
        self.refused("is nan", twist2.gt, lambda x, q2: np.where(x < 0.9, x, math.nan), 0.3, 2)
        self.refused("one real number", twist2.gt, lambda x, q2: {2: x}, 0.3, 2)
        self.assertIn("above 1", self.warnings_of(twist2.g1_g2, cubic, 4, 0.3, True)[0])
        noise = np.random.default_rng(2).normal
        self.assertIn("too rough", self.warnings_of(
            twist2.gt, lambda x, q2: 1 + 0.01 * noise(size=np.shape(x)), 0.3, 2)[0])


class FromSiversTest(Case):
    def test_the_line_has_the_given_functions_for_any_power(self):
        x = np.linspace(0.02, 0.98, 9)
        for power in 0.5, 2, 5:
            t = t3op.from_sivers({"up": lambda x: cubic(x, 1), "anti-up": np.sin}, power)["T_u"]
            self.close(-np.pi * t(-x, 0 * x, x), cubic(x, 1), 1e-13)
            self.close(-np.pi * t(x, 0 * x, -x), np.sin(x), 1e-13)
            self.assertEqual(t(-0.25, 1.0, -0.75), 0)

    def test_the_model_is_symmetric_and_takes_functions_of_numbers(self):
        sampled = [self.grid.sample(t3op.from_sivers({"anti-down": f})).at_nodes("T_d")
                   for f in (lambda x: np.exp(-x) * (1 - x), lambda x: math.exp(-x) * (1 - x))]
        self.close(*sampled, 1e-13)

    def test_refusals(self):
        self.refused("not a quark", t3op.from_sivers, {"ubar": np.sin})
        self.refused("function of x", t3op.from_sivers, {"up": [1, 2]})
        self.refused("power", t3op.from_sivers, {"up": np.sin}, 0)
