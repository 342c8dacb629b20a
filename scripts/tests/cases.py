"""What the tests share."""

import os
import tempfile
import unittest
import warnings
from collections.abc import Callable
from pathlib import Path
from unittest import mock

import numpy as np

import t3op
from benchmark import BENCHMARK

ROOT = Path(__file__).resolve().parents[2]
FIXTURES = ROOT / "runtime/src/test/resources/org/t3op/evolution/format-1"
CHEBYSHEV, UNIFORM, FOLDED = (FIXTURES / f"{n}.h5" for n in ("chebyshev", "uniform", "folded"))
PACKED = FIXTURES.parent / "format-2/packed.h5"
GRV = t3op.Coupling.grv98_lo()


class Case(unittest.TestCase):
    """Each test has a table, the benchmark model on its grid, a directory and an empty cache."""

    TABLE = CHEBYSHEV

    def setUp(self) -> None:
        self.enterContext(warnings.catch_warnings())
        warnings.simplefilter("ignore", t3op.T3opWarning)
        self.directory = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.enterContext(mock.patch.dict(os.environ, T3OP_CACHE=str(self.directory / "cache")))
        self.table = self.enterContext(t3op.Table(self.TABLE))
        self.grid = self.table.grid
        self.start = self.grid.sample(BENCHMARK)

    def enterContext(self, context):
        """Python has this from 3.11 on."""
        entered = context.__enter__()
        self.addCleanup(context.__exit__, None, None, None)
        return entered

    def refused(self, cause: str, call: Callable[..., object], *arguments: object,
                **options: object) -> None:
        with self.assertRaisesRegex(t3op.BadInput, cause):
            call(*arguments, **options)

    def close(self, ours, truth, tolerance: float) -> None:
        """Relative to the largest true value, which must not be zero."""
        self.assertEqual(np.shape(ours), np.shape(truth))
        self.assertLess(abs(np.subtract(ours, truth)).max(), tolerance * np.abs(truth).max())

    def warnings_of(self, call: Callable[..., object], *arguments: object,
                    **options: object) -> list[str]:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", t3op.T3opWarning)
            call(*arguments, **options)
        return [str(one.message) for one in caught if one.category is t3op.T3opWarning]
