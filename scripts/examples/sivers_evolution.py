"""Draws the exact evolution of a Sivers function beside the usual approximations.

    python sivers_evolution.py sivers-evolution.png
"""

import sys
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import solve_ivp
from scipy.interpolate import CubicSpline

import t3op
from t3op import Floats

FROM_Q2, TO_Q2 = 4, 80.4**2
COUPLING = t3op.Coupling.grv98_lo()
X = np.geomspace(0.02, 1, 120)[:-1]


def up(x: Any) -> Any:
    """A made-up first moment of the up quark's Sivers function."""
    return -0.6 * x**0.5 * (1 - x) ** 5


def like_a_parton_density(values: Floats) -> Floats:
    """d/dt of the values at X, by the splitting function P of a non-singlet density."""
    nodes, weights = np.polynomial.legendre.leggauss(40)
    widths = -np.log(X)[:, None] / 2
    z = np.exp(-widths * (1 + nodes))
    above = CubicSpline(np.log([*X, 1]), [*values, 0])(np.log(X[:, None] / z))
    integral = (widths * ((1 + z**2) * above - 2 * z * values[:, None]) / (1 - z)) @ weights
    return np.asarray(4 / 3 * (integral + (2 * np.log(1 - X) + 1.5) * values))


t = sum(time for _, time in COUPLING.segments(FROM_Q2, TO_Q2))
alone = solve_ivp(lambda _, values: like_a_parton_density(values), (0, t), up(X),
                  rtol=1e-8, atol=1e-12).y[:, -1]
curves = {"like a parton density": (alone, "--"),
          "the same with $-N_c$": (alone * np.exp(-3 * t), ":")}
table = t3op.Table("standard")
for power in 1, 2, 4:
    evolved = table.evolve(t3op.from_sivers({"up": up}, power), from_q2=FROM_Q2, to_q2=TO_Q2,
                           coupling=COUPLING)
    curves[f"exact, power {power}"] = -np.pi * evolved.value("T_u", -X, 0), "-"

plt.figure(figsize=(7, 4.2), layout="constrained")
plt.plot(X, X * up(X), color="grey", linewidth=1, label="the input, at 4 GeV²")
for label, (values, style) in curves.items():
    plt.plot(X, X * values, style, label=label)
    print(f"{label}: {np.interp(0.05, X, values):.4f} at x = 0.05")
plt.gca().set(xscale="log", xlabel="$x$", ylabel=r"$x f_{1T}^{\perp(1)}$ of u, at the W mass")
plt.legend(frameon=False)
plt.savefig(sys.argv[1] if len(sys.argv) > 1 else "sivers-evolution.png", dpi=110)
