"""Fits replicas of the data, on this machine's cores or on any executor."""

from __future__ import annotations

import functools
import multiprocessing
import os
import pickle
import sys
import threading
import time
import warnings
from collections.abc import Callable, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor, as_completed

import numpy as np

from ..arrays import Floats
from ..errors import BadInput, muted, require
from ..program.progress import Progress
from .chi2 import Chi2
from .minimum import Minimum, Search
from .threads import one_thread

Task = Callable[[Sequence[int]], list[Minimum]]

_TOLERANCE = 1e-6  # Of chi^2, relatively. That is far below the replicas' own spread.
_MOST_TASKS = 100  # For an executor, which gets the folded table anew with each.
_UNSAFE_TO_FORK = ("jax", "torch", "tensorflow", "mpi4py")

_inherited: list[Task] = []  # In a forked worker, its task.


def check_executor(executor: Executor | None, model: object) -> None:
    require(executor is None or callable(getattr(executor, "submit", None)),
            f"The executor can't be {executor!r:.60}. Give one of concurrent.futures' kind.")
    if isinstance(executor, ProcessPoolExecutor):
        try:
            pickle.dumps(model)
        except (AttributeError, TypeError, pickle.PicklingError) as error:
            raise BadInput(f"This executor must pickle the model, but: {error}. Define it with def"
                           " at the top of a file, or give no executor.") from error


def fit_replicas(chi2: Chi2, best: Floats, count: int, seed: int,
                 executor: Executor | None) -> list[Minimum]:
    task = functools.partial(_fit, chi2, best, seed)
    if executor is not None:
        return _gather(executor, task, count, _MOST_TASKS)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    workers = max(1, min(count, cores or 1))
    if workers > 1 and _may_fork():  # A forked worker has the model, even if it can't be pickled.
        with ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _inherit,
                                 (task, os.getpid())) as processes, warnings.catch_warnings():
            warnings.filterwarnings("ignore", category=DeprecationWarning, module="multiprocessing")
            return _gather(processes, _run_inherited, count, count)
    with ThreadPoolExecutor(workers) as threads:
        return _gather(threads, task, count, count)


def _fit(chi2: Chi2, best: Floats, seed: int, numbers: Sequence[int]) -> list[Minimum]:
    """A replica's noise depends on the seed and its number alone. It moves the priors too."""
    def noise(number: int) -> Floats:
        normal = np.random.default_rng([seed, number]).standard_normal(chi2.ndata + best.size)
        normal[chi2.ndata:] *= np.isfinite(chi2._space.prior_widths)
        return normal

    with one_thread(), muted():
        return [Search(chi2, _TOLERANCE, noise(number)).run(best) for number in numbers]


def _gather(executor: Executor, task: Task, count: int, most_tasks: int) -> list[Minimum]:
    futures = [executor.submit(task, numbers.tolist())
               for numbers in np.array_split(np.arange(count), min(count, most_tasks))]
    try:
        with Progress("replicas", count) as progress:
            for future in as_completed(futures):
                progress.advance(len(future.result()))
        return [minimum for future in futures for minimum in future.result()]
    finally:
        for future in futures:
            future.cancel()


def _may_fork() -> bool:
    return (sys.platform == "linux" and not multiprocessing.current_process().daemon
            and sys.modules.keys().isdisjoint(_UNSAFE_TO_FORK))


def _inherit(task: Task, parent: int) -> None:
    def end_with_parent() -> None:
        while os.getppid() == parent:
            time.sleep(1)
        os._exit(1)

    _inherited.append(task)
    threading.Thread(target=end_with_parent, daemon=True).start()


def _run_inherited(numbers: Sequence[int]) -> list[Minimum]:
    return _inherited[-1](numbers)
