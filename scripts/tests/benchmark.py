"""The built-in model "benchmark", as Python callables."""

from collections.abc import Callable
from math import cos, pi, sin, sqrt

Formula = Callable[[float, float, float], float]


def dome(x1: float, x2: float, x3: float) -> float:
    return (1 - x1 ** 2) * (1 - x2 ** 2) * (1 - x3 ** 2)


def root_rho(x1: float, x2: float, x3: float) -> float:
    return sqrt(max(abs(x1), abs(x2), abs(x3)))


def t_d(x1: float, x2: float, x3: float) -> float:
    return dome(x1, x2, x3) * (2 - cos(3 * pi * dome(x1, x2, x3)))


def dt_d(x1: float, x2: float, x3: float) -> float:
    return sin(pi * x2) * (2 - 2 * cos(3 * pi * dome(x1, x2, x3))) / root_rho(x1, x2, x3)


BENCHMARK: dict[str, Formula] = {
    "T_u": lambda x1, x2, x3: dome(x1, x2, x3) * cos(4 * x2),
    "DT_u": lambda x1, x2, x3: dome(x1, x2, x3) * (sin(pi * x2) + 4 * (x1 ** 2 - x3 ** 2)),
    "T_d": t_d,
    "DT_d": dt_d,
    "T_s": lambda x1, x2, x3: -0.3 * t_d(x1, x2, x3),
    "DT_s": lambda x1, x2, x3: -0.3 * dt_d(x1, x2, x3),
    "T3F+": lambda x1, x2, x3: dome(x1, x2, x3) * root_rho(x1, x2, x3) * sin(x1 - x3),
    "T3F-": lambda x1, x2, x3: dome(x1, x2, x3) * root_rho(x1, x2, x3) * cos(x1 - x3),
    "E_u": dome,
    "H_u": lambda x1, x2, x3: dome(x1, x2, x3) * sin(pi * x2) / root_rho(x1, x2, x3),
}
