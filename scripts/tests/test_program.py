"""All that the package leaves to the t3op program, against that program's own output."""

import csv
import math
import os
import pickle
from unittest import mock

import numpy as np
import pandas as pd

import t3op
from benchmark import BENCHMARK, dome
from cases import CHEBYSHEV, GRV, PACKED, ROOT, Case
from t3op import Coupling

TOY = ROOT / "runtime/src/test/resources/org/t3op/coupling/toy.info"
ROWS = [{"observable": "g2", "target": "0.86*n-0.056*p", "x": 0.3, "q2": 4.0, "note": 'a, "b"'},
        {"observable": "d2", "target": "p", "q2": 30.0, "note": "实验"},
        {"observable": "sivers", "target": "anti-up", "x": 0.2, "q2": 0.9}]


def columns(text):
    rows = list(csv.DictReader(text.splitlines()))
    return {name: [row[name] for row in rows] for name in rows[0]}


def numbers(text, name):
    return np.array(columns(text)[name], float)


def member(path):
    return np.array(" ".join(path.read_text().split("---")[1:]).split(), float)


class ProgramCase(Case):
    TABLE = PACKED

    def write(self, name, text):
        (self.directory / name).write_text(text)
        return self.directory / name

    def without_java(self):
        return mock.patch.dict(os.environ, JAVA_HOME=str(self.directory))


class CouplingTest(ProgramCase):
    def test_every_coupling_equals_the_programs(self) -> None:
        through = {"alpha_s": 0.3, "alpha_s_q2": 3}
        scales = [1.1, 2, 2.001, 7.7, 20.25, 90]
        for coupling, options in [
                (Coupling.grv98_nlo(), {"coupling": "grv98-nlo"}),
                (Coupling.lo(0.3, 3, running_flavours=5),
                 {"coupling": "lo", **through, "running_flavours": 5}),
                (Coupling.nlo(0.3, 3, [2]).with_fixed_flavours(4),
                 {"coupling": "nlo", **through, "thresholds_q2": 2, "fixed_flavours": 4}),
                (Coupling.nnlo(0.3, 3, [2, 20.25]),
                 {"coupling": "nnlo", **through, "thresholds_q2": [2, 20.25]}),
                (Coupling.lhapdf(TOY, extrapolate=True),
                 {"coupling": TOY, "extrapolate_alpha_s": True})]:
            for above in (False, True) if options["coupling"] == "nnlo" else (False,):
                text = t3op.run("coupling", from_q2=5, to_q2=scales, above_threshold=above,
                                **options)
                courses = [coupling.segments(5, q2, above) for q2 in scales]
                self.close(coupling.alpha_s(scales, above), numbers(text, "alpha_s"), 1e-6)
                self.close([sum(t for _, t in way) for way in courses], numbers(text, "t"), 1e-8)
                self.assertEqual([way[-1][0] for way in courses], list(numbers(text, "nf")))

    def test_nnlo_gives_the_les_houches_value_and_then_needs_no_java(self) -> None:
        self.assertAlmostEqual(Coupling.nnlo(0.35, 2, [2, 20.25]).alpha_s(1e4), 0.11560473, 7)
        with self.without_java():
            self.assertEqual(Coupling.nnlo(0.35, 2, [2, 20.25]).segments(1, 30)[-1][0], 5)

    def test_a_function_folds_and_evolves_as_the_coupling_that_it_copies(self) -> None:
        def bounded(q2):
            if not 0.9 <= q2 <= 30:
                raise ValueError(q2)
            return GRV.alpha_s(q2)
        truth = t3op.fold(ROWS, self.table, GRV).predict(BENCHMARK)
        for function in GRV.alpha_s, bounded:
            coupling = Coupling.of(function, [1.96, 20.25, 175 ** 2])
            self.close(coupling.segments(30, 1), GRV.segments(30, 1), 1e-10)
            self.close(t3op.fold(ROWS, self.table, coupling).predict(BENCHMARK), truth, 1e-7)

    def test_a_function_may_have_a_step(self) -> None:
        coupling = Coupling.of(lambda q2: 0.3 if q2 < 2.7 else 0.29, running_flavours=4)
        t = (0.3 * math.log(2.7) + 0.29 * math.log(9 / 2.7)) / (2 * math.pi)
        self.assertAlmostEqual(coupling.segments(1, 9)[0][1], t, delta=1e-7)
        row = {"observable": "sgp", "target": "u", "x": 0.3, "q2": 9}
        self.close(t3op.fold(row, self.table, coupling).predict(BENCHMARK),
                   [self.table.evolve(self.start, [(4, t)]).value("T_u", -0.3, 0)], 1e-6)

    def test_refusals_and_warnings(self) -> None:
        self.refused("pole", Coupling.nlo(0.35, 2).segments, 0.01, 1)
        self.refused("alpha_s = -1", Coupling.of(lambda q2: -1).segments, 1, 2)
        self.refused("Can't read", Coupling.lhapdf, self.directory / "none.info")
        doubtful = Coupling.lo(0.2, 9).with_fixed_flavours(5)
        self.assertRegex(*self.warnings_of(doubtful.segments, 2, 3), "running_flavours=5")


class FoldTest(ProgramCase):
    def test_every_form_of_data_gives_what_observe_prints(self) -> None:
        frame, path = pd.DataFrame(ROWS), self.directory / "data.csv"
        frame.to_csv(path, index=False)
        for table in PACKED, CHEBYSHEV:
            nf = {"fixed_flavours": 4} if table == CHEBYSHEV else {}
            truth = t3op.run("observe", observables=path, model="benchmark", table=table, **nf)
            for data in path, ROWS, frame, frame.to_dict("list"):
                folded = t3op.fold(data, table, GRV.with_fixed_flavours(4) if nf else GRV)
                self.close(folded.predict(BENCHMARK), numbers(truth, "value"), 1e-6)
                self.assertEqual(list(folded.column("note")), ['a, "b"', "实验", ""])
                np.testing.assert_array_equal(folded.column("x"), [0.3, np.nan, 0.2])

    def test_reads_files_as_they_are(self) -> None:
        files = [self.write(f"{x}.csv", f"id,xB,Q,k\n100,{x},2,3\n100,{x},1,3\n") for x in (.2, .4)]
        folded = t3op.fold(files, self.table,
                           columns={"x": "xB", "q": "Q", "factor": "k", "target": "id"},
                           set={"observable": "g2"}, targets={100: "p"}, where="q2>=2")
        plain = t3op.fold({"observable": "g2", "target": "p", "x": [0.2, 0.4], "q2": 4}, self.table)
        self.close(folded.predict(BENCHMARK), 3 * plain.predict(BENCHMARK), 1e-12)

    def test_the_cache_serves_only_the_same_work(self) -> None:
        path = self.write("data.csv", "observable,target,x,q2\ng2,p,0.3,4\n")
        first = t3op.fold(path, self.table)
        with self.without_java():
            self.close(t3op.fold(path, PACKED).matrix, first.matrix, 1e-15)
            for change in [{"from_q2": 2}, {"table": CHEBYSHEV}, {"above_threshold": True},
                           {"coupling": Coupling.lo(0.3, 2)}, {"set": {"factor": 2}}]:
                with self.assertRaisesRegex(t3op.ProgramError, "needs Java 17.*openjdk"):
                    t3op.fold(path, **{"table": PACKED, **change})
        with open(first.path, "r+b") as file:
            file.truncate(2000)
        self.close(t3op.fold(path, self.table).matrix, first.matrix, 1e-15)
        path.write_text("observable,target,x,q2\ng2,p,0.3,5\n")
        self.assertEqual(t3op.fold(path, self.table).q2, [5])

    def test_errors_and_warnings_arrive_as_pythons(self) -> None:
        mistyped = [{**ROWS[0], "observable": "g3"}]
        self.refused("your-data.csv, line 2.*g3", t3op.fold, mistyped, self.table)
        self.refused("Can't read", t3op.fold, self.directory / "none.csv", self.table)
        with_q = {"observable": "g2", "target": "p", "x": 0.3, "Q": 3}
        self.refused("q=Q|columns=", t3op.fold, with_q, self.table)
        self.refused("no rows", t3op.fold, [], self.table)
        self.refused("lengths", t3op.fold, {"x": [1], "q2": [1, 2]}, self.table)
        self.refused("one of compact", t3op.fold, ROWS, "standrad")
        for _ in range(2):
            self.assertRegex(*self.warnings_of(t3op.fold, [{**ROWS[1], "x": 0.3}], self.table), "x")

    def test_a_saved_table_carries_its_warnings(self) -> None:
        folding = {"data": ROWS[:1], "table": self.table, "from_q2": 0.15}
        self.assertRegex(*self.warnings_of(t3op.fold, **folding), "perturbation theory")
        t3op.fold(**folding).save(self.directory / "data.h5")
        self.assertRegex(*self.warnings_of(t3op.FoldedTable, self.directory / "data.h5"),
                         "perturbation theory")


class RoughnessTest(ProgramCase):
    def test_warns_of_a_model_that_the_grid_cannot_hold(self) -> None:
        table = t3op.generate(self.directory / "table.h5", sectors="chiral-odd")
        rough = {"E_u": lambda *x: dome(*x) * np.cos(60 * x[1])}
        self.assertRegex(*self.warnings_of(table.check_model, rough), "rough")
        self.assertEqual(self.warnings_of(table.check_model, {"E_u": dome}), [])


class CurveTest(ProgramCase):
    def test_a_curve_gives_what_observe_prints(self) -> None:
        evolved = self.table.evolve_over([BENCHMARK, {}], 1, 1e3)
        chance = np.random.default_rng(4)
        x, q2 = np.r_[0.05, 0.4, 1, chance.uniform(0.05, 1, 20)], 1e3 ** chance.random(23)
        for observable, target in ("g2", "n"), ("sivers", "anti-charm"):
            path = self.directory / "data.csv"
            pd.DataFrame(dict(observable=observable, target=target, x=x, q2=q2)).to_csv(path)
            truth = t3op.run("observe", observables=path, model="benchmark", table=PACKED)
            curve = pickle.loads(pickle.dumps(evolved.curve(observable, target)))
            self.close(curve(x, q2), [numbers(truth, "value"), 0 * x], 1e-6)
        self.refused("no value at x = 0.01", curve, 0.01, 4)
        self.refused("not a target of sivers", evolved.curve, "sivers", "p")


class ExportTest(ProgramCase):
    def test_writes_the_set_that_the_command_line_writes(self) -> None:
        ours, theirs = self.directory / "ours/Set", self.directory / "theirs/Set"
        for directory in ours, theirs:
            directory.parent.mkdir()
        t3op.export("sivers", [{}, BENCHMARK], ours, 1, 10, table=self.table)
        t3op.run("export", observable="sivers", model="benchmark", to_q2=[1, 10], table=PACKED,
                 output=theirs)
        self.close(member(ours / "Set_0002.dat"), member(theirs / "Set_0000.dat"), 1e-7)
        self.refused("exists.*force=True", t3op.export, "sivers", BENCHMARK, ours, 1, 10,
                     table=self.table)
