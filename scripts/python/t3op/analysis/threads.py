"""Holds numpy's and SciPy's linear algebra to one thread while a fit runs.

Replicas use the cores themselves, and the number of threads would change their rounding.
"""

from __future__ import annotations

import ctypes
import functools
import importlib
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

_LINKED_TO_BLAS = "numpy.linalg._umath_linalg", "scipy.linalg._flapack"
_CONTROLS = [(f"{prefix}openblas_get_num_threads{suffix}",
              f"{prefix}openblas_set_num_threads{suffix}")
             for prefix in ("", "scipy_") for suffix in ("", "64_")]
_CONTROLS.append(("MKL_Get_Max_Threads", "MKL_Set_Num_Threads"))

_lock = threading.Lock()
_earlier: list[list[int]] = []  # For each use that is under way, the counts that it found.


@contextmanager
def one_thread() -> Iterator[None]:
    """It may be nested, and used by several threads. An unknown library is left as it is."""
    with _lock:
        _earlier.append([get() for get, _ in _controls()])
        for _, put in _controls():
            put(1)
    try:
        yield
    finally:
        with _lock:
            for (_, put), count in zip(_controls(), _earlier.pop()):
                put(count)


@functools.cache
def _controls() -> list[tuple[Any, Any]]:
    controls = []
    for module in _LINKED_TO_BLAS:
        with suppress(ImportError, OSError):
            library = ctypes.CDLL(importlib.import_module(module).__file__)
            controls += [(library[get], library[put]) for get, put in _CONTROLS
                         if hasattr(library, get) and hasattr(library, put)]
    return controls
