"""Runs shared-cases.txt, which Java's tests run too."""

import math
import re

import h5py
import numpy as np

import t3op
from benchmark import dome
from cases import FIXTURES, ROOT, Case
from t3op.coupling.coupling import coupling_from_record
from t3op.files.writer import write_checked
from t3op.hexagon.names import in_other_basis, relations_of

HERE = ROOT / "generator/src/test/resources/org/t3op/project"
CASES = [[cell.strip() for cell in line.split("|")]
         for line in (HERE / "shared-cases.txt").read_text("utf-8").splitlines()
         if line and not line.startswith("#")]


def make_coupling(words):
    options = dict(word.split("=") for word in words)
    if "function" in options:
        a, b = map(float, options["function"].split(","))
        thresholds = map(float, re.findall("[^,]+", options.get("thresholds-q2", "")))
        return t3op.Coupling.of(lambda q2: 1 / (a + b * math.log(q2)), thresholds).with_q2_factor(
            float(options.get("q2-factor", 1)))
    file = HERE / options["coupling"]
    return coupling_from_record(
        {"coupling_options": "\n".join("--" + word for word in words)},
        {"coupling/info": np.fromfile(file, np.uint8)} if file.exists() else {})


class SharedCasesTest(Case):
    def test_every_case_holds(self) -> None:
        for kind, given, outcome, *expected in CASES:
            with self.subTest(given):
                run = getattr(self, "run_" + kind)
                if outcome.startswith("refused: "):
                    self.refused("(?i)" + re.escape(outcome[9:]), run, given, "")
                    continue
                found = self.warnings_of(run, given, outcome)
                self.assertEqual(len(found), len(expected), found)
                for warning, part in zip(found, expected):
                    self.assertIn(part, warning)

    def test_every_function_is_listed(self) -> None:
        self.assertEqual(set(t3op.NAMES), {given.replace("_q", "_" + q) for kind, given, *_ in CASES
                                           if kind == "function" for q in t3op.FLAVOURS})

    def run_coupling(self, given, outcome):
        start, end, *words = given.split()
        coupling = make_coupling(words)
        segments = coupling.segments(float(start), float(end))
        if outcome:
            flavours, time, alpha_s = outcome.split()
            self.assertEqual(",".join(str(nf) for nf, _ in segments), flavours)
            self.assertAlmostEqual(sum(t for _, t in segments), float(time), delta=1e-9)
            self.assertAlmostEqual(coupling.alpha_s(float(end)), float(alpha_s), delta=1e-8)
        self.assertEqual(coupling_from_record(*coupling._record()), coupling)

    def run_step(self, given, _):
        nf, t, name, tilt = given.split()
        self.table.evolve({name: lambda *x: dome(*x) * (1 + float(tilt) * x[1])},
                          [(int(nf), float(t))])

    def run_header(self, given, _):
        table, name, value = re.split("[ =]", given, maxsplit=2)
        with h5py.File(FIXTURES / table) as file:
            attributes = {key: text.decode() for key, text in file.attrs.items()
                          if key not in ("_jHDF", "format_version", "metadata_crc32c")}
            paths = [line.split()[0] for line in attributes["contents"].splitlines()]
            datasets = {path: file[path][()] for path in paths if "/" not in path or "grid" in path}
        forged = self.directory / "forged.h5"
        write_checked(forged, "t3op-table", {**attributes, name: value}, datasets, force=True)
        t3op.Table(forged).close()

    def run_flavours(self, _, outcome):
        self.assertEqual(" ".join(t3op.FLAVOURS), outcome)

    def run_function(self, given, outcome):
        for q in t3op.FLAVOURS:
            name = given.replace("_q", "_" + q)
            relations, terms = (part.split() for part in outcome.replace("_q", "_" + q).split("="))
            self.assertCountEqual(relations, [f"{arguments}:{sign}" for arguments, sign
                                              in relations_of(name).items()])
            self.assertCountEqual(terms, [f"{other}:{arguments}:{factor}"
                                          for other, parts in in_other_basis(name).items()
                                          for arguments, factor in parts.items()])
