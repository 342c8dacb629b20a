"""A small data set and a linear model, for the tests of fits."""

import functools

import numpy as np

import t3op
from cases import CHEBYSHEV, Case

COUPLING = t3op.Coupling.lo(0.3, 4, [2])
ROWS = {"observable": "g2", "target": list("pppppnnnnn"), "x": 2 * [0.1, 0.2, 0.3, 0.5, 0.7],
        "q2": [1.5, 2, 3, 4, 5, 1.2, 2.5, 3, 3.5, 6], "set": list("AAABBBBAAB")}


def dome(x1, x2, x3):
    return (1 - x1**2) * (1 - x2**2) * (1 - x3**2)


def linear(a, b):
    return {"S+_u": lambda *x: a * dome(*x), "S+_d": lambda *x: b * dome(*x) ** 2}


@functools.cache
def folded():
    return t3op.fold(ROWS, CHEBYSHEV, COUPLING)


class FitCase(Case):
    def setUp(self):
        super().setUp()
        self.data, self.sets = folded(), np.array(ROWS["set"])
        self.design = self.data.predict([linear(1, 0), linear(0, 1)]).T
        self.errors = np.linspace(0.01, 0.03, len(self.data))
        self.values = np.random.default_rng(2).normal(self.design @ [1, -2], self.errors)

    def fit(self, data=None, model=linear, start={"a": 1, "b": 1}, **options):
        return t3op.fit(data or self.data, model, start,
                        **{"measured": self.values, "errors": self.errors, **options})
