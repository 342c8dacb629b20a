"""The chi^2 of a model's parameters."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..errors import BadInput, require
from ..folded.table import FoldedTable
from ..hexagon.model import Model
from .measurements import Column, ErrorColumns, Measurements, Normalisation, per_point
from .parameters import Bounds, Fixed, Parameters, Priors


class Chi2:
    """The chi^2 of t3op.fit, priors included, as a function for any other minimiser.

    It takes the arguments of t3op.fit. Call it with the free parameters: by name, in the order of
    names, or in one array. iminuit reads their names and bounds from it. The t0 method needs a fit,
    so take result.chi2_function for that, or give the predictions of an earlier fit as relative_to.
    """

    errordef = 1.0  # Tells iminuit that this is a chi^2.

    def __init__(self, data: FoldedTable, model: Callable[..., Model], start: Mapping[str, float],
                 *, measured: Column, errors: ErrorColumns | None = None,
                 covariance: ArrayLike | None = None, normalisation: Normalisation | None = None,
                 sets: Column | None = None, relative_to: str | ArrayLike = "t0",
                 bounds: Bounds | None = None, fixed: Fixed = (), priors: Priors | None = None,
                 symmetrize: bool = False) -> None:
        require(isinstance(data, FoldedTable),
                f"The data can't be {data!r:.60}. Give a folded table, which t3op.fold makes.")
        self._data, self._model, self._symmetrize = data, model, symmetrize
        self._space = Parameters(start, bounds or {}, fixed, priors or {})
        self._measurements = Measurements(data, measured, errors, covariance, normalisation, sets)
        self._covariance = self._measurements.covariance(self._reference(relative_to))
        self.names, self.ndata = tuple(self._space.free), len(data)
        # iminuit looks for the bounds under this name.
        self._parameters = dict(zip(self.names, zip(self._space.low, self._space.high)))
        _check_signature(model, self._space.values)
        require(self._predict(self._space.start).ndim == 1,
                "The model gives a batch. Give one model for one set of parameters.")

    def _reference(self, relative_to: str | ArrayLike) -> Floats:
        if not isinstance(relative_to, str):
            return per_point(self._data, relative_to, "relative_to")
        require(relative_to in ("t0", "data"),
                f"relative_to can't be {relative_to!r}. Give 't0', 'data' or an array.")
        require(relative_to == "data" or not self._measurements.has_normalisation,
                "The t0 method needs a fit. Take t3op.fit(...).chi2_function, or give relative_to="
                " the predictions of an earlier fit, or relative_to='data'.")
        return self._measurements.values

    def __repr__(self) -> str:
        return f"<Chi2 of {self.ndata} points, as a function of {', '.join(self.names)}>"

    def __call__(self, *values: Any, **named: float) -> float:
        listed = np.ravel(values).tolist()
        given = {**dict(zip(self.names, listed)), **named}
        require(len(given) == len(listed) + len(named)
                and set(self.names) <= given.keys() <= self._space.values.keys(),
                f"This chi^2 takes {', '.join(self.names)}. Give each of them once.")
        for name in given.keys() - set(self.names):
            require(given[name] == self._space.values[name],
                    f"{name} is fixed at {self._space.values[name]}. Leave it out.")
        free = np.array([given[name] for name in self.names], float)
        return float((self._residuals(free, self._predict(free)) ** 2).sum())

    def _at(self, free: Floats) -> Model:
        return self._model(**self._space.named(free))

    def _predict(self, free: Floats) -> Floats:
        return self._data.predict(self._at(free), symmetrize=self._symmetrize)

    def _residuals(self, free: Floats, predictions: Floats) -> Floats:
        """Those of the points, and then one for each parameter. Their squares add up to chi^2."""
        return np.append(self._covariance.whiten(predictions - self._measurements.values),
                         (free - self._space.prior_means) / self._space.prior_widths)

    def _jacobian(self, slopes: Floats) -> Floats:
        """Of the residuals, from the predictions' slopes, which have a row for each parameter."""
        return np.vstack([self._covariance.whiten(slopes).T, np.diag(1 / self._space.prior_widths)])


def _check_signature(model: Callable[..., Model], values: Mapping[str, float]) -> None:
    require(callable(model), "The model must be a function of the parameters that returns a dict,"
            " as in lambda a, b: {'T_u': ...}.")
    try:
        signature = inspect.signature(model, follow_wrapped=False)
    except ValueError:  # A compiled function may have none.
        return
    try:
        signature.bind(**values)
    except TypeError as error:
        raise BadInput(f"The model is called as model({'=..., '.join(values)}=...), but: {error}."
                       " Give it an argument for each name in start.") from error
