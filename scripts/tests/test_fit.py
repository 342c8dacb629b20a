"""Fits, against closed forms and closure tests."""

import math
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from unittest import mock

import numpy as np

import t3op
from fit_cases import FitCase, dome, linear


class ClosedFormTest(FitCase):
    def assert_least_squares(self, result, covariance, design=None, values=None, tolerance=1e-6):
        design = self.design if design is None else design
        values = self.values if values is None else values
        weights = np.linalg.inv(covariance)
        expected = np.linalg.inv(design.T @ weights @ design)
        best = expected @ design.T @ weights @ values
        np.testing.assert_allclose(list(result.parameters.values()), best, rtol=tolerance)
        np.testing.assert_allclose(result.covariance, expected, rtol=tolerance)
        self.assertAlmostEqual(result.chi2, (design @ best - values) @ weights
                               @ (design @ best - values), delta=10 * tolerance)
        self.assertTrue(result.converged)

    def test_uncorrelated_errors_from_any_start(self):
        for start in {"a": 0, "b": 0}, {"a": 1e-12, "b": -1e-15}, {"a": 1e6, "b": 3}:
            self.assert_least_squares(self.fit(start=start), np.diag(self.errors ** 2))

    def test_columns_add_in_quadrature(self):
        data = self.data.with_columns(g2=self.values, stat=0.6 * self.errors,
                                      syst=0.8 * self.errors, other=[""] * self.values.size)
        self.assert_least_squares(self.fit(data, measured="g2", errors=["stat", "syst", "other"]),
                                  np.diag(self.errors ** 2))

    def test_a_covariance_adds_to_the_errors(self):
        root = 0.02 * np.random.default_rng(1).normal(size=(self.values.size, 2))
        self.assert_least_squares(self.fit(covariance=root @ root.T),
                                  np.diag(self.errors ** 2) + root @ root.T)

    def test_a_prior_is_one_more_measurement(self):
        self.assert_least_squares(
            self.fit(priors={"b": (-1.9, 0.05)}), np.diag([*self.errors ** 2, 0.05 ** 2]),
            np.vstack([self.design, [0, 1]]), np.append(self.values, -1.9))

    def test_normalisation_relative_to_the_data_and_by_t0(self):
        in_sets = np.array([self.sets == "A", self.sets == "B"]) * [[0.1], [0.2]]
        for relative_to in "data", "t0":
            result = self.fit(normalisation={"A": 0.1, "B": 0.2}, sets="set",
                              relative_to=relative_to)
            t0 = self.values if relative_to == "data" else result.predictions
            covariance = np.diag(self.errors ** 2) + (in_sets * t0).T @ (in_sets * t0)
            self.assert_least_squares(result, covariance, tolerance=1e-4)
            self.assertAlmostEqual(sum(result.chi2_by("set").values()), result.chi2)

    def test_t0_has_no_bias_where_the_data_have_one(self):
        """Two measurements of one number, with a normalisation in common."""
        twice = self.data[[0, 0]]
        value = twice.predict(linear(1, 0))[0]
        fits = [t3op.fit(twice, linear, {"a": 1}, fixed={"b": 0}, measured=[8 * value, 8.5 * value],
                         errors=0.16 * abs(value), normalisation=0.1, sets=["one", "one"],
                         relative_to=relative_to).parameters["a"] for relative_to in ("t0", "data")]
        self.assertAlmostEqual(fits[0], 8.25, 6)
        self.assertAlmostEqual(fits[1], 8.25 / (1 + 0.1 ** 2 * 0.5 ** 2 / (2 * 0.16 ** 2)), 6)

    def test_a_huge_parameter_from_a_start_at_one(self):
        result = self.fit(model=lambda a, b: linear(1e-13 * a, b))
        self.close(1e-13 * result.parameters["a"], self.fit().parameters["a"], 1e-6)

    def test_a_tiny_parameter(self):
        result = self.fit(model=lambda a, b: linear(1e-9 / a, b), start={"a": 3e-9, "b": 1})
        self.close(1e-9 / result.parameters["a"], self.fit().parameters["a"], 1e-6)

    def test_a_model_in_single_precision(self):
        def single(a, b):
            return {name: lambda *x, f=f: np.float32(f(*x)) for name, f in linear(a, b).items()}

        self.close(list(self.fit(model=single).parameters.values()),
                   list(self.fit().parameters.values()), 1e-3)

    def test_the_plain_function(self):
        result = self.fit(priors={"a": (1, 1)}, bounds={"a": (0, None)})
        chi2, (a, b) = result.chi2_function, result.parameters.values()
        for value in chi2(a, b), chi2([a, b]), chi2(a, b=b), chi2(**result.parameters):
            self.assertEqual(value, result.chi2)
        self.assertAlmostEqual(chi2(a + result.covariance[0, 0] ** 0.5,
                                    b + result.covariance[0, 1] / result.errors["a"]),
                               result.chi2 + 1, 5)
        self.refused("takes a, b", chi2, 1)
        self.refused("t0 method needs a fit", t3op.Chi2, self.data, linear, {"a": 1, "b": 1},
                     measured=self.values, errors=self.errors, normalisation=0.1, sets="set")


class ReplicaTest(FitCase):
    def test_their_spread_is_the_covariance_also_along_a_prior(self):
        result = self.fit(model=lambda a, b, c: linear(a, b), start={"a": 1, "b": 1, "c": 0},
                          priors={"c": (5, 2)}, replicas=400, seed=1)
        spread = np.cov(list(result.replicas.values()))
        errors = np.array(list(result.errors.values()))
        np.testing.assert_allclose((spread - result.covariance) / np.outer(errors, errors), 0,
                                   atol=0.2)

    def test_every_executor_gives_the_same_numbers(self):
        ours = self.fit(replicas=5, seed=7).replicas["a"]
        for kind in ThreadPoolExecutor, ProcessPoolExecutor:
            with kind(2) as executor:
                theirs = self.fit(replicas=3, seed=7, executor=executor).replicas["a"]
            np.testing.assert_array_equal(theirs, ours[:3])
        unseeded = self.fit(replicas=2)
        self.assertNotEqual(unseeded.replicas["a"][0], ours[0])
        np.testing.assert_array_equal(self.fit(replicas=2, seed=unseeded.seed).replicas["a"],
                                      unseeded.replicas["a"])
        with ProcessPoolExecutor(1) as executor:
            self.refused("must pickle", self.fit, model=lambda a, b: linear(a, b), replicas=2,
                         executor=executor)

    def test_the_band_covers_the_truth_in_68_percent_of_experiments(self):
        x = self.grid.x1, self.grid.x2, self.grid.x3
        shape = dome(*x)

        def model(size, power):
            return {"S+_u": size * shape ** power}

        truth, chance, covered = self.data.predict(model(2, 1.5)), np.random.default_rng(3), []
        for seed in range(60):
            result = self.fit(model=model, start={"size": 2, "power": 1.5}, errors=0.01,
                              measured=chance.normal(truth, 0.01), replicas=30, seed=seed,
                              executor=self.enterContext(ThreadPoolExecutor(1)))
            low, high = result.predict(self.data).band()
            covered.append((low < truth) & (truth < high))
        self.assertAlmostEqual(np.mean(covered), 0.68, delta=0.1)


class DoubtTest(FitCase):
    def said(self, **options):
        return " ".join(self.warnings_of(self.fit, **options))

    def test_a_good_fit_says_nothing(self):
        self.assertEqual(self.said(replicas=3), "")

    def test_errors_that_the_covariance_holds_already(self):
        whole = np.diag(self.errors ** 2)
        self.assertIn("leave errors= out", self.said(covariance=whole))
        self.assertEqual(self.said(covariance=whole, errors=None), "")

    def test_a_parameter_that_g2_does_not_see(self):
        def model(a, b, c):
            return {**linear(a, b), "S-_u": lambda *x: c * x[0] * dome(*x)}

        result = self.fit(model=model, start={"a": 1, "b": 1, "c": 1})
        self.assertEqual(result.unconstrained, ["c"])
        self.assertEqual(result.errors["c"], math.inf)
        self.close(result.errors["a"], self.fit().errors["a"], 1e-6)
        self.assertIn("do not constrain c", repr(result))
        self.assertIn("depends on c", self.warnings_of(result.function, "T_u", -0.3, 0, 1)[0])
        self.assertEqual(self.warnings_of(result.function, "S+_u", -0.3, 0, 1), [])
        self.assertEqual(self.warnings_of(result.predict, self.data), [])

    def test_a_direction_that_g2_does_not_see(self):
        def model(p, r, b):  # The term with x3 - x1 is in S- alone.
            return {"T_u": lambda *x: (p + r + r * (x[2] - x[0])) * dome(*x),
                    "S+_d": linear(0, b)["S+_d"]}

        result = self.fit(model=model, start={"p": 1, "r": 1, "b": 1})
        self.assertEqual(result.unconstrained, ["a combination of p and r"])
        self.assertIn("p and r", self.warnings_of(result.function, "T_u", -0.3, 0, 4)[0])
        self.assertEqual(self.warnings_of(result.predict, self.data), [])

    def test_a_parameter_that_the_data_barely_see(self):
        def model(a, b, c):
            return {**linear(a, b), "S+_s": lambda *x: 1e-6 * c * dome(*x) ** 3,
                    "S-_u": lambda *x: c * x[0] * dome(*x)}

        self.assertIn("hardly constrain c", self.said(model=model, start={"a": 1, "b": 1, "c": 1}))

    def test_two_parameters_that_do_the_same_spoil_no_band(self):
        result = self.fit(model=lambda a, b, c: linear(a * c, b), start={"a": 1, "b": 1, "c": 1})
        self.assertEqual(result.unconstrained, ["a combination of a and c"])
        self.assertEqual(self.warnings_of(result.predict, self.data), [])
        self.close(result.predict(self.data).error, self.fit().predict(self.data).error, 1e-5)

    def test_a_function_that_the_data_do_not_see(self):
        self.assertIn("S-_u, which no fitted point sees",
                      self.warnings_of(self.fit().function, "T_u", -0.3, 0, 4)[0])

    def test_a_bound_also_from_a_start_on_it(self):
        result = self.fit(bounds={"a": (0, 0.5)}, start={"a": 0, "b": 0})
        self.assertEqual(result.at_bounds, ["a"])
        self.assertAlmostEqual(result.parameters["b"],
                               self.fit(fixed={"a": 0.5}).parameters["b"], 5)
        self.assertIn("a is at its bound 0.5", " ".join(result.warnings))

    def test_no_convergence_and_a_poor_fit(self):
        with mock.patch("t3op.analysis.minimum._MOST_STEPS_A_PARAMETER", 1):
            result = self.fit(start={"a": 1, "b": 1e4}, model=lambda a, b: linear(a, -b ** 3))
        self.assertFalse(result.converged)
        self.assertIn("DID NOT CONVERGE", repr(result))
        self.assertIn("doesn't describe the data", self.said(errors=self.errors / 30))

    def test_a_symmetry_that_breaks_only_away_from_the_start(self):
        self.refused("breaks the symmetry", self.fit, start={"a": 0, "b": 1},
                     model=lambda a, b: {**linear(0, b),
                                         "S+_u": lambda *x: a * (1 + x[0]) * dome(*x)})


class RefusalTest(FitCase):
    def test_errors(self):
        for bad, cause in (0, "not positive"), (-1, "negative"), (math.nan, "is nan"):
            self.refused(cause, self.fit, errors=[bad, *self.errors[1:]])
        self.refused("shape", self.fit, errors=self.errors[1:])
        self.refused("shape", self.fit, measured=self.values[:, None])
        self.refused("is nan", self.fit, measured=np.ma.masked_less(self.values, 0))
        self.refused("no errors", self.fit, errors=None)
        self.refused("column of text", self.fit, measured="set")
        self.refused("needs sets", self.fit, normalisation=0.1)
        self.refused("has no point", self.fit, normalisation={"C": 0.1}, sets="set")
        self.assertIn("5% is 0.05", self.warnings_of(self.fit, normalisation=5, sets="set")[0])

    def test_covariances(self):
        unit = np.eye(self.values.size)
        self.refused("not positive", self.fit, errors=None, covariance=2 * unit - 1.5)
        self.refused("not positive", self.fit, errors=None, covariance=0 * unit + 0.01)
        self.refused("not symmetric", self.fit, covariance=np.triu(unit + 0.5))
        self.refused("shape", self.fit, covariance=self.errors ** 2)

    def test_parameters(self):
        self.refused("not a parameter", self.fit, bounds={"c": (0, 1)})
        self.refused("outside its bounds", self.fit, bounds={"a": (5, None)})
        self.refused("width > 0", self.fit, priors={"a": (1, 0)})
        self.refused("No parameter is free", self.fit, fixed=["a", "b"])
        self.refused("Give a dict", self.fit, start=[1, 2])
        self.refused("an argument for each name", self.fit, model=lambda p: linear(*p))
        self.refused("replicas can't be", self.fit, replicas=2.5)
