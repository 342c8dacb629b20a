"""How Python runs the program: its messages, its cache, its progress, and what a kill leaves."""

import contextlib
import io
import os
import pickle
import shutil
import signal
import subprocess
import sys
import time
import unittest
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest import mock

import t3op
from benchmark import BENCHMARK
from cases import PACKED, UNIFORM, Case
from t3op.program import cache, folders, java, progress
from t3op.program.cached import capture_once

ROW = {"observable": "g2", "target": "p", "x": 0.3, "q2": 1.5}


class RunningCase(Case):
    TABLE = PACKED

    def without_java(self):
        return mock.patch.dict(os.environ, JAVA_HOME=str(self.directory))

    def cached(self):
        return sorted((self.directory / "cache/python").iterdir())

    def refusal(self, call, *arguments, **options):
        with self.assertRaises(t3op.BadInput) as caught:
            call(*arguments, **options)
        return caught.exception

    def script(self, name, text):
        path = self.directory / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"#!/bin/sh\n{text}\n")
        path.chmod(0o755)
        return path


class MessagesTest(RunningCase):
    def test_options_are_spelled_for_python_and_a_users_text_is_left_alone(self):
        taken = self.directory / "--force, or allow it to be overwritten\nt3op: warning: \"ü\""
        taken.touch()
        error = self.refusal(t3op.run, "generate", output=taken)
        self.assertEqual(str(error), f"{taken} exists. Choose another name, or replace it with"
                         " force=True.")
        self.assertEqual(pickle.loads(pickle.dumps(error)).code, "file-exists")

    def test_a_mistyped_keyword_is_named_as_one(self):
        error = self.refusal(t3op.run, "generate", rho_mim=1e-4, output=self.directory / "a.h5")
        self.assertRegex(str(error), "'rho_mim='.*rho_min=")
        self.assertEqual(error.code, "usage")

    def test_a_warning_has_its_code_and_comes_once_from_the_cache_too(self):
        for _ in range(2):
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                t3op.fold({**ROW, "factor": 2}, self.table)
            self.assertEqual([one.message.code for one in caught], ["ignored"])
            self.assertIn('columns={"factor": "factor"}', str(caught[0].message))

    def test_options_may_be_longer_than_any_command_line(self):
        text = t3op.run("coupling", to_q2=["4." + "0" * 100] * 2000)
        self.assertEqual(len(text.splitlines()), 2001)

    def test_a_small_x_is_refused_with_the_way_to_reach_it(self):
        error = self.refusal(t3op.fold, {**ROW, "x": 1e-4}, self.table)
        self.assertEqual(error.code, "small-x")
        self.assertIn("rho_min=", str(error))
        self.refused("rho_min= extends a preset", t3op.Table, PACKED, rho_min=1e-4)


class CacheTest(RunningCase):
    def test_is_keyed_on_every_file_that_was_read(self):
        def predict(folder):
            return t3op.fold(folder / "data.csv", self.table).predict(BENCHMARK)[0]

        first, second = self.directory / "first", self.directory / "second"
        for folder, weight in (first, 1), (second, 2):
            folder.mkdir()
            (folder / "data.csv").write_text("observable,target,q2\nlinear,weights.csv,1\n")
            (folder / "weights.csv").write_text(f"x1,x2,T_u\n-0.3,0,{weight}\n")
        value = self.start.value("T_u", -0.3, 0)
        self.close([predict(first), predict(second)], [value, 2 * value], 1e-6)
        with self.without_java():
            self.close(predict(first), value, 1e-6)
            shutil.copy(second / "weights.csv", first)
            self.assertRaises(t3op.ProgramError, predict, first)

    def test_serves_when_it_is_read_only_and_after_the_data_have_moved(self):
        (self.directory / "moved").mkdir()
        path = self.directory / "data.csv"
        path.write_text("observable,target,x,q2,lab\ng2,p,0.3,1.5,Stanford Linear Accelerator\n")
        first = t3op.fold(path, self.table)
        with self.without_java(), mock.patch("os.access", return_value=False):
            again = t3op.fold(path.rename(self.directory / "moved/data.csv"), self.table)
        shutil.rmtree(self.directory / "cache")
        again.save(self.directory / "kept.h5")
        self.close(t3op.FoldedTable(self.directory / "kept.h5").matrix, first.matrix, 1e-15)

    def test_survives_a_race_on_a_damaged_entry(self):
        truth = t3op.fold(ROW, self.table).matrix
        for path in self.cached():
            path.write_bytes(path.read_bytes()[:-9])
        with ThreadPoolExecutor(3) as threads:
            for folded in threads.map(lambda _: t3op.fold(ROW, self.table), range(3)):
                self.close(folded.matrix, truth, 1e-15)
        self.assertEqual(len(self.cached()), 2)

    def test_goes_elsewhere_when_its_disk_is_full(self):
        write = Path.write_bytes

        def write_outside(path, content):
            if self.directory.resolve() in path.parents:
                raise OSError(28, "No space left on device")
            return write(path, content)

        with mock.patch.object(Path, "write_bytes", write_outside):
            self.assertRegex(*self.warnings_of(t3op.fold, {**ROW, "x": 0.31}, self.table), "room")
        self.assertEqual(self.cached(), [])
        with self.without_java():
            self.assertEqual(len(t3op.fold({**ROW, "x": 0.31}, self.table)), 1)

    def test_lets_the_longest_unused_of_its_own_entries_go(self):
        root = cache.writable()
        days = {"t3op-entry-a": 3, "t3op-entry-b": 1, "t3op-entry-c": 2, "analysis": 99}
        for name, age in days.items():
            (root / name).write_bytes(bytes(10_000))
            os.utime(root / name, 2 * (time.time() - age * 86400,))
        with mock.patch.dict(os.environ, T3OP_CACHE_GB="2.5e-5"):
            capture_once("coupling", {"to_q2": 4})
        self.assertEqual([name for name in days if not (root / name).exists()], ["t3op-entry-a"])
        os.utime(root / "t3op-entry-b", (0, 0))
        cache.trim(root, 1e9)
        self.assertEqual([(root / f"t3op-entry-{n}").exists() for n in "bc"], [False, True])

    def test_a_table_whose_file_was_replaced_never_folds_with_the_new_one(self):
        path = shutil.copy(PACKED, self.directory / "table.h5")
        with t3op.Table(path) as table:
            os.replace(shutil.copy(UNIFORM, self.directory / "new.h5"), path)
            self.assertEqual(self.refusal(t3op.fold, ROW, table).code, "replaced-file")
        self.assertEqual(self.cached(), [])


@unittest.skipIf(os.name == "nt", "needs signals")
class KillTest(RunningCase):
    def test_java_ends_with_python_and_takes_its_folder(self):
        pipe = self.directory / "model"
        os.mkfifo(pipe)
        code = ("from t3op.program.cached import make\n"
                f"make('evolve', dict(model='{pipe}', to_q2=2, table='{PACKED}'), print)")
        with subprocess.Popen([sys.executable, "-c", code], start_new_session=True) as python:
            with open(pipe, "wb", buffering=0) as model:  # Waits until Java reads it.
                self.assertEqual(len(self.cached()), 1)
                os.killpg(python.pid, signal.SIGKILL)
                with self.assertRaises(BrokenPipeError):
                    for _ in range(6000):
                        model.write(b" ")
                        time.sleep(0.01)
        self.assertEqual(self.cached(), [])

    def test_a_folder_goes_once_nobody_holds_it(self):
        with folders.work_folder(self.directory) as held:
            abandoned = Path(shutil.copytree(held, f"{held}x"))
            folders.sweep(self.directory)
            self.assertEqual([held.exists(), abandoned.exists()], [True, False])


@unittest.skipIf(os.name == "nt", "needs sh")
class JavaTest(RunningCase):
    def test_finds_condas_java_in_an_environment_that_is_not_activated(self):
        ours = self.script("bin/java", "")
        (self.directory / "conda-meta").mkdir()
        with mock.patch.dict(os.environ, JAVA_HOME=""), \
                mock.patch("sys.prefix", str(self.directory)):
            self.assertEqual(java.environment()["T3OP_JAVA"], str(ours))

    def test_names_an_old_java_with_or_without_bash(self):
        self.script("old/bin/java", 'echo "Unrecognized option: $1" >&2; exit 1')
        for bash in shutil.which("bash"), None:
            with mock.patch.dict(os.environ, JAVA_HOME=str(self.directory / "old")), \
                    mock.patch.object(java, "_bash", return_value=bash):
                with self.assertRaisesRegex(t3op.ProgramError, "needs Java 17") as caught:
                    t3op.run("--version")
            self.assertEqual(caught.exception.code, "no-java")

    def test_takes_the_same_path_without_bash_and_with_a_sites_collector(self):
        with mock.patch.dict(os.environ, _JAVA_OPTIONS="-XX:+UseSerialGC"):
            truth = t3op.run("--version")
            with mock.patch.object(java, "_bash", return_value=None):
                self.assertEqual(t3op.run("--version"), truth)


class ProgressTest(unittest.TestCase):
    def shown(self, seconds_a_step, terminal):
        stream, clock = io.StringIO(), [0.0]
        stream.isatty = lambda: terminal
        with contextlib.redirect_stderr(stream), mock.patch.dict(os.environ, T3OP_PROGRESS=""), \
                mock.patch("time.monotonic", lambda: clock[0]):
            with progress.Progress("replicas", 100) as bar:
                for _ in range(100):
                    clock[0] += seconds_a_step
                    bar.advance()
        return stream.getvalue()

    def test_is_quiet_for_short_work(self):
        self.assertEqual(self.shown(0.01, True) + self.shown(0.01, False), "")

    def test_draws_a_bar_on_a_terminal_and_a_few_lines_in_a_log(self):
        self.assertRegex(self.shown(1, True), r"\rreplicas \[#{15}\.{15}\] 50% 0:50.*100% 1:40\n$")
        self.assertEqual(self.shown(1, False).splitlines(),
                         [f"t3op: replicas: {percent}%" for percent in (25, 50, 75, 100)])
