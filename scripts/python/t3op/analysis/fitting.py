"""Fits a model to folded data."""

from __future__ import annotations

import numbers
import secrets
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Executor

import numpy as np
from numpy.typing import ArrayLike

from ..coupling.coupling import Coupling
from ..errors import muted, require, warn
from ..folded.columns import Columns
from ..folded.table import FoldedTable
from ..hexagon.model import Model, as_functions
from . import result_file
from .chi2 import Chi2
from .constraints import Constraints
from .measurements import Column, ErrorColumns, Normalisation
from .minimum import Minimum, Search
from .parameters import Bounds, Fixed, Priors
from .replicas import check_executor, fit_replicas
from .result import FitResult
from .threads import one_thread

_TOLERANCE = 1e-10  # Of chi^2, relatively.
_MOST_T0_ROUNDS = 20
_SETTLED = 1e-3  # The change of the predictions from one round to the next, in errors.
_LEAST_PROBABILITY = 1e-6


def fit(data: FoldedTable, model: Callable[..., Model], start: Mapping[str, float], *,
        measured: Column, errors: ErrorColumns | None = None, covariance: ArrayLike | None = None,
        normalisation: Normalisation | None = None, sets: Column | None = None,
        relative_to: str | ArrayLike = "t0", bounds: Bounds | None = None, fixed: Fixed = (),
        priors: Priors | None = None, symmetrize: bool = False, replicas: int = 0,
        seed: int | None = None, executor: Executor | None = None,
        coupling: Coupling | None = None) -> FitResult:
    """Fits model(a=..., b=...) to the data by least squares, from start={"a": 1, "b": 2}.

    measured and errors are names of the data's columns, or arrays. Several columns of errors add in
    quadrature, and covariance is a matrix that adds to them. normalisation is a relative error that
    the points of each of sets share. It is relative_to the fit's own predictions ("t0"), or "data".
    bounds={"a": (0, None)}, fixed=["b"] and priors={"a": (mean, width)} restrict parameters.
    The replicas are fitted on all cores, or on an executor, with the same numbers for one seed.
    coupling is needed only if the folded table doesn't know its own. See docs/fit.md.
    """
    require(_is_count(replicas) and replicas != 1,
            f"replicas can't be {replicas!r}. Give 0, or a whole number such as 300.")
    require(seed is None or _is_count(seed), f"seed can't be {seed!r}. Give a whole number >= 0.")
    check_executor(executor, model)
    uses_t0 = isinstance(relative_to, str) and relative_to == "t0"
    chi2 = Chi2(data, model, start, measured=measured, errors=errors, covariance=covariance,
                normalisation=normalisation, sets=sets, bounds=bounds, fixed=fixed, priors=priors,
                relative_to="data" if uses_t0 else relative_to, symmetrize=symmetrize)
    header = result_file.header(data, coupling)
    seed = secrets.randbits(32) if seed is None else int(seed)
    with one_thread():
        with muted():  # The start has given the model's warnings, and the best fit will again.
            best = Search(chi2, _TOLERANCE).run(chi2._space.start)
            if uses_t0 and chi2._measurements.has_normalisation:
                best = _repeat_with_t0(chi2, best)
        columns = _columns_of(chi2, [best])  # It refuses a broken symmetry before the long work.
        result_file.check_size(columns, replicas)
        copies = fit_replicas(chi2, best.free, replicas, seed, executor) if replicas else []
        columns = _columns_of(chi2, [best, *copies])
        constraints = Constraints(chi2, best.free, columns)
        # These derivatives test themselves, so they can tell if those of the search misled it.
        if Search(chi2, _TOLERANCE).better_point(best.free, constraints.jacobian) is not None:
            best = best._replace(converged=False)
        doubts = [*_doubts(chi2, best, copies), *constraints.warnings()]
        file = result_file.make(header, chi2, columns, [best, *copies], constraints, seed,
                                [*data.warnings, *(message for message, _ in doubts)])
    for message, code in doubts:
        warn(message, code)
    return FitResult(file, data._table_path(), chi2)


def _is_count(number: object) -> bool:
    return isinstance(number, numbers.Integral) and int(number) >= 0


def _repeat_with_t0(chi2: Chi2, best: Minimum) -> Minimum:
    """Takes the normalisation errors relative to the last fit, until that stays as it is."""
    for _ in range(_MOST_T0_ROUNDS):
        t0 = chi2._predict(best.free)
        chi2._covariance = chi2._measurements.covariance(t0)
        best = Search(chi2, _TOLERANCE).run(best.free)
        if abs(chi2._covariance.whiten(chi2._predict(best.free) - t0)).max() < _SETTLED:
            return best
    return best._replace(converged=False)


def _columns_of(chi2: Chi2, minima: Sequence[Minimum]) -> Columns:
    """For every function that the model gives, whether the data see it or not."""
    grid, flavours = chi2._data.grid, chi2._data._columns.flavours
    names = {name for minimum in minima for name in as_functions(
        grid, chi2._at(minimum.free), flavours, chi2._symmetrize).with_flavours(flavours).stored}
    return Columns(grid, names or ["S+_u"], flavours)


def _doubts(chi2: Chi2, best: Minimum, copies: Sequence[Minimum]) -> Iterator[tuple[str, str]]:
    from scipy.special import gammaincc

    if not best.converged:
        yield ("The fit did not converge, so don't trust it. Try another start, bounds, or fewer"
               " parameters.", "not-converged")
    failed = sum(not copy.converged for copy in copies)
    if failed:
        yield (f"{failed} of {len(copies)} replicas did not converge, and are in the bands all the"
               " same. Give bounds or priors to the parameters that wander.", "not-converged")
    value = chi2(best.free)
    freedom = chi2.ndata - int(np.isinf(chi2._space.prior_widths).sum())
    if freedom > 0 and gammaincc(freedom / 2, value / 2) < _LEAST_PROBABILITY:
        yield (f"chi2 is {value:.5g} for {freedom} degrees of freedom, so the model doesn't"
               " describe the data, and its errors mean little. Check the data, and try another"
               " start.", "poor-fit")
