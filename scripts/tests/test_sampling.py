"""However a model is written, its values are right, or there is a warning or a refusal."""

import bdb
import fractions
import functools
import importlib.util
import math
import sys
import unittest

import numpy as np

import t3op
from benchmark import dome
from cases import FOLDED, Case
from t3op.hexagon.grid import ChebyshevGrid

GRID = ChebyshevGrid(4, 0.5, [0.05, 0.3, 1], [4, 8])
X = GRID.x1, GRID.x2, GRID.x3
RHO = np.abs(X).max(axis=0)
RING = np.unique(RHO.round(12))[7]  # A bump on it is seen by one node in twelve.


def bump(rho):
    return np.where(abs(rho - RING) < 1e-3, 1.0, 0)


def radius(*x):
    """It takes arrays without complaint, and then means something else."""
    return np.max(np.abs(x))


def wrapped(function):
    return lambda *x: function(*x)


class Amplitude:
    def __init__(self, size):
        self.size = size

    def __call__(self, *x):
        return dome(*x) + self.size * bump(radius(*x))


class SamplingTest(Case):
    def values(self, formula):
        return GRID.sample({"E_u": formula}).at_nodes("E_u")

    def right(self, formula, truth) -> None:
        self.assertFalse(self.warnings_of(lambda: self.close(self.values(formula), truth, 1e-13)))

    def test_takes_functions_that_are_written_for_numbers(self) -> None:
        def guarded(*x):
            try:
                return dome(*x) if abs(x[1]) < 1 else 0
            except ValueError:
                return 0.

        square = np.square(X).sum(axis=0)
        for number, (formula, truth) in enumerate([
                (lambda *x: math.cos(x[1]), np.cos(X[1])),
                (lambda *x: 1 if max(map(abs, x)) < 0.5 else 0, 1.0 * (RHO < 0.5)),
                (lambda *x: 2, 2 + 0 * RHO),
                (lambda *x: fractions.Fraction(x[1]) ** 2, X[1] ** 2),
                (guarded, dome(*X)),
                (radius, RHO),
                (lambda *x: dome(*x) * bump(radius(*x)), dome(*X) * bump(RHO)),
                (lambda *x: dome(*x) + bump(radius(*x)), dome(*X) + bump(RHO)),
                (lambda *x: dome(*x) / np.linalg.norm(x), dome(*X) / square ** 0.5),
                (lambda *x: dome(*x) * np.vdot(x, x), dome(*X) * square),
                (lambda *x: np.prod(1 - np.square(x)) * x[1] ** 2, dome(*X) * X[1] ** 2),
                (lambda *x: sum(np.array(x) * np.flip(x)), 2 * X[0] * X[2] + X[1] ** 2),
                (lambda *x: np.sort(np.abs(x))[-1], RHO),
                # Its first value makes np.vectorize return integers.
                (np.vectorize(lambda *x: 0 if radius(*x) < 0.5 else 0.5), 0.5 * (RHO >= 0.5))]):
            for _ in range(3):
                with self.subTest(number):
                    self.right(formula, truth)

    def test_takes_functions_that_are_written_for_arrays(self) -> None:
        def in_place(x1, x2, x3):
            x2 *= x2
            x2[x2 > 0.5] = 0
            return x2

        known, buffer = dome(*X), np.zeros(GRID.size)
        for _ in range(2):
            self.right(in_place, X[1] ** 2 * (X[1] ** 2 <= 0.5))
            self.right(lambda *x: known, known)
            self.right(lambda *x: np.multiply(x[1], x[1], out=buffer), X[1] ** 2)
            self.right(lambda *x: np.abs(x).max(axis=0), RHO)
            self.right(lambda *x: list(dome(*x)), known)

    def test_a_function_that_needs_all_nodes_gets_them_and_a_warning(self) -> None:
        for formula in (lambda *x: dome(*x) / np.max(dome(*x)),
                        lambda *x: dome(*x) / dome(*x).max()):
            self.close(self.values(formula), dome(*X) / dome(*X).max(), 1e-13)
            self.assertRegex(*self.warnings_of(self.values, formula), "function of one point")

    def test_a_fit_pays_for_the_full_test_only_once(self) -> None:
        calls = []

        def model(a):
            return lambda *x: calls.append(np.size(x[0])) or a * dome(*x)

        for step in range(30):
            calls.clear()
            self.values(model(1.0 + step))
            self.assertEqual(len(calls), {0: 1 + GRID.size, 29: 3}.get(step, len(calls)))
        self.assertEqual(calls, [GRID.size, 1, 1])

    def test_trust_in_one_function_is_not_lent_to_another(self) -> None:
        def narrow(*x):
            return dome(*x) + bump(radius(*x))

        choices = {"good": dome, "narrow": narrow}
        for wrap in (wrapped, functools.partial, lambda f: wrapped(wrapped(f)),
                     lambda f: lambda *x, own=f: own(*x),
                     lambda f: (lambda key: lambda *x: choices[key](*x))(
                         "good" if f is dome else "narrow")):
            for _ in range(20):
                self.values(wrap(dome))
            self.right(wrap(narrow), dome(*X) + bump(RHO))

    def test_a_term_is_tested_when_its_amplitude_leaves_zero(self) -> None:
        def in_array(p):
            return lambda *x: dome(*x) + p[1] * bump(radius(*x))

        for model in (lambda a: lambda *x: dome(*x) + a * bump(radius(*x)), Amplitude,
                      lambda a: in_array(np.array([1, a])), lambda a: in_array({1: a})):
            for _ in range(20):
                self.values(model(0.0))
            self.right(model(0.5), dome(*X) + 0.5 * bump(RHO))

    def test_a_term_that_was_hidden_is_found_and_said(self) -> None:
        def model(a):
            return lambda *x: dome(*x) + (a - 1) * bump(radius(*x))

        self.values(model(1.0))
        self.assertRegex(*self.warnings_of(self.values, model(2.0)), "earlier results")
        self.right(model(2.0), dome(*X) + bump(RHO))

    def test_a_batch_may_be_written_for_numbers(self) -> None:
        a = np.array([[1.0], [2.0], [3.0]])
        self.right(lambda *x: a * radius(*x) * dome(*x), a * RHO * dome(*X))
        self.right(lambda *x: a * math.cos(x[1]) if x[1] ** 2 < 0.3 else 0,
                   a * np.cos(X[1]) * (X[1] ** 2 < 0.3))
        self.refused("shape", self.values, lambda *x: (math.cos(x[1]), 1e-9))
        self.refused("batch's shape", GRID.sample, {"E_u": a * dome(*X), "E_d": a[:2] * dome(*X)})

    def test_a_list_of_models_is_a_batch(self) -> None:
        batch = GRID.sample([{"E_u": dome}, {"E_u": radius}])
        self.close(batch.at_nodes("E_u"), [dome(*X), RHO], 1e-13)

    def test_a_debugger_changes_nothing(self) -> None:
        before = sys.gettrace()
        debugger = bdb.Bdb()
        try:
            self.close(debugger.runcall(self.values, lambda *x: dome(*x) * radius(*x)),
                       dome(*X) * RHO, 1e-13)
        finally:
            sys.settrace(before)

    def test_refuses_what_is_not_real_numbers(self) -> None:
        folded = t3op.FoldedTable(FOLDED)
        x = folded.grid.x1, folded.grid.x2, folded.grid.x3
        for cause, formula in [
                ("complex", lambda *x: (1 + 1e-8j) * dome(*x)),
                ("masked", lambda *x: np.ma.masked_greater(dome(*x), 0.5)),
                ("not real numbers", lambda *x: np.where(dome(*x) > 0.5, None, 1)),
                ("not real numbers", lambda *x: np.asarray(dome(*x)).astype(str))]:
            for entry in formula, formula(*x), [formula(*x)], lambda *x: formula(*map(float, x)):
                for check in True, False:
                    self.refused(cause, folded.predict, {"S+_u": entry}, check=check)

    def test_says_what_makes_a_derivative_wrong(self) -> None:
        self.right(lambda *x: dome(*x) + 0j, dome(*X))
        for cause, formula in [("complex step", lambda *x: (1 + 1e-30j) * dome(*x)),
                               ("float32", lambda *x: dome(*np.float32(x)) ** 3),
                               ("float32", np.float32(dome(*X)))]:
            self.assertRegex(*self.warnings_of(self.values, formula), cause)

    def test_symmetrizing_drops_all_that_breaks_a_gluons_symmetry(self) -> None:
        for name, good, bad in [("T3F+", X[0] - X[2], X[1]),
                                ("T3F-", X[1] ** 2, X[0] ** 2 - X[2] ** 2)]:
            self.close(GRID.sample({name: good + bad}, symmetrize=True).at_nodes(name), good, 1e-13)

    @unittest.skipUnless(importlib.util.find_spec("jax"), "needs JAX")
    def test_jax(self) -> None:
        import jax
        import jax.numpy as jnp

        for _ in range(3):
            self.close(self.values(lambda *x: dome(*x) * jnp.max(jnp.abs(jnp.array(x)))),
                       dome(*X) * RHO, 1e-6)
        folded = t3op.FoldedTable(FOLDED)
        for entry in (lambda a: lambda *x: a * dome(*x), lambda a: lambda *x: np.exp(a * dome(*x)),
                      lambda a: a * jnp.ones(folded.grid.size)):
            for transform in jax.grad, jax.jit:
                self.refused("FoldedTable.matrices",
                             transform(lambda a: folded.predict({"T_u": entry(a)})[0]), 1.0)
