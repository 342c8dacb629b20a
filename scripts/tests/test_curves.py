"""Folded curves in Python, against the program's own folds and against recorded numbers."""

import csv
import io
import os
import pickle
import tempfile
import warnings
from unittest import mock

import numpy as np

import t3op
from benchmark import BENCHMARK, dome
from cases import FIXTURES, PACKED, UNIFORM, Case
from t3op.files.writer import write_checked

CURVES = FIXTURES / "curves.h5"
SUMS = {"columns": {"factor": "weight", "offset": "offset", "derivative": "by"}, "sum_by": "Point"}
TERMS = """Point,observable,target,x,Q2,weight,offset,by,set
b,sivers,anti-up,0.21,1.96,2,,,one
1.1,g1t,u - 0.5*dbar,0.3,7,1.5D0,0.25,,one
b,G1T,Charm,0.7,25,-3,0.5,,one
1.10,xg2,0.86n-0.056*p,0.3,2,1,-,,two
moment,d2,d,,3,1,,,two
moment,d2,"5/18*(up+down)",,9,2,,,three
run,sivers,s,0.5,1.5,1,,q2,two
at one,g1t,u,1,5,1,,,two
"""


class RecordedCurvesTest(Case):
    """Never make curves.h5 or curves.csv again: every release must get these numbers."""

    def setUp(self) -> None:
        super().setUp()
        self.curves = t3op.FoldedCurves(CURVES)
        self.trial = self.curves.predict(BENCHMARK)

    def test_gives_the_recorded_numbers(self) -> None:
        with open(FIXTURES / "curves.csv") as file:
            rows = list(csv.DictReader(file))
        truth = [float(row["value"]) for row in rows]
        self.close([self.trial.curve(row["observable"], row["target"])(
            float(row["x"]) if row["x"] else None, float(row["q2"])) for row in rows], truth, 1e-6)
        self.close(self.curves.fold(FIXTURES / "curves.csv").predict(BENCHMARK), truth, 1e-6)

    def test_has_the_axes_of_batch_points_and_partons(self) -> None:
        x, q2 = np.array([[0.6], [0.8], [1]]), [1.9, 1.96, 2.1, 2]
        batch = self.curves.predict([{"T_d": lambda *x: 1e-50 * dome(*x)}, BENCHMARK])
        values = batch.partons("sivers", x, q2)
        self.assertEqual(values.shape, (2, 3, 4, 13))
        self.close(values[1, ..., 6 - 2], self.trial.curve("sivers", "ubar")(x, q2), 1e-6)
        listed = self.curves.predict({"T_d": dome}).curve("sivers", ["d", "u"])(x, q2)
        self.close(values[0, ..., 7:9], 1e-50 * listed, 1e-6)
        self.assertFalse(values[:, 2].any() or values[..., 6].any() or values[:, :, :2, 10].any())
        self.assertIsInstance(self.trial.curve("sivers", "up")(0.7, 2), float)
        self.assertEqual(batch.partons("sivers", [], 2).shape, (2, 0, 13))

    def test_is_saved_and_pickled(self) -> None:
        path = self.directory / "copy.h5"
        self.curves.save(path)
        self.refused("exists", self.curves.save, path)
        curve = self.trial.curve("g2", "p")
        for copy in t3op.FoldedCurves(path), pickle.loads(pickle.dumps(self.curves)):
            self.assertEqual(copy.predict(BENCHMARK).curve("g2", "p")(0.7, 2), curve(0.7, 2))
            self.assertEqual(copy.coupling, t3op.Coupling.grv98_lo())
        self.assertEqual(pickle.loads(pickle.dumps(curve))(0.7, 2), curve(0.7, 2))

    def test_refuses_what_it_does_not_have(self) -> None:
        curve = self.trial.curve("sivers", "up")
        for cause, *point in [("x = 0.5", 0.5, 2), ("x = nan", np.nan, 2), ("x = 1.1", 1.1, 2),
                              ("outside the range", 0.7, 3), ("Give both", 0.7),
                              ("broadcast", [0.7, 0.8], [2, 2, 2]), ("real", 0.7 + 1j, 2)]:
            self.refused(cause, curve, *point)
        self.refused("Nachtmann", self.trial.curve("g2", "p"), 0.5, 2)
        self.refused("scale alone", self.trial.curve("d2", "p"), 0.7, 2)
        self.refused("but not 'g1t'", self.trial.curve, "g1t", "up")
        self.refused("not to partons", self.trial.partons, "g2", 0.7, 2)
        self.refused("folded with the", self.trial.curve, "g2", "p", target_mass=False)
        self.refused("flavour", self.curves.predict, {"T_c": dome})
        for target in "p", "u*d", "u+1", "2", "", "u/0", "(u", "u d", "1e999*u", 2, [], "(" * 499:
            self.refused("target", self.trial.curve, "sivers", target)
        for target in "u-d", "anti-up":
            self.refused("target", self.trial.curve, "g2", target)

    def test_refuses_datasets_that_do_not_fit(self) -> None:
        held = self.curves._contents
        attributes = {name: text for name, text in held.attributes.items() if "crc" not in name}
        own = [f"curves/sivers/{one}" for one in ("blocks", "values", "x_edges", "product_sources")]
        for name in "sources", "scales/cell", "scales/edges", "curves/g2/mass_factors", *own:
            write_checked(self.directory / "bad.h5", "t3op-folded-curves", attributes,
                          {**held.datasets, name: held.datasets[name][:-1]}, force=True)
            self.refused("don't fit", t3op.FoldedCurves, self.directory / "bad.h5")

    def test_reads_a_list_however_it_was_saved(self) -> None:
        rows = [["observable", "target", "x", "q2", "lab"], ["sivers", "u", "0.7", "2", "Zürich"],
                ["g2", "p", "0.85", "1.95", "b"]]
        truth = self.curves.fold([dict(zip(rows[0], row)) for row in rows[1:]])
        for separator, point, start, end, encoding in [
                (";", ",", "", "\r\n", "cp1252"), ("\t", ".", "", "\r", "utf-16"),
                ("  ", ".", "# ", "\n", "utf-8"), (", ", ".", "# note\n\n", ",\n", "utf-8-sig")]:
            text = start + "".join(separator.join(row).replace(".", point) + end for row in rows)
            folded = self.curves.fold(io.BytesIO(text.encode(encoding)))
            np.testing.assert_array_equal(folded.matrix, truth.matrix)
            self.assertEqual(folded.labels, truth.labels)

    def test_reads_a_typographic_minus(self) -> None:
        plain = "observable,target,x,q2,w\nsivers,u,0.7,2,-8e-1\n"
        first, second = (self.curves.fold(io.BytesIO(text.encode()), columns={"factor": "w"})
                         for text in (plain, plain.replace("-", "\u2212")))
        np.testing.assert_array_equal(first.matrix, second.matrix)

    def test_refuses_a_row_by_its_line(self) -> None:
        for cause, row in [
                ("x = 0.1", "sivers,u,0.1,2,1,,"), ("outside", "sivers,u,0.7,9,0,,"),
                ("no finite number", "sivers,u,1_0,2,1,,"), ("no finite", "sivers,u,0.7,2,,,"),
                ("no finite", "sivers,u,0.7,2,1,nan,"), ("not a target", "sivers,p,0.7,2,1,,"),
                ("but not 'sgp'", "sgp,u,0.7,2,1,,"), ("cells", "sivers,u,0,7,2,1,,x"),
                ("derivative is", "sivers,u,0.7,2,1,,y"), ("no derivative", "d2,p,,2,1,,q2"),
                ("quote", 'sivers,u,0.7,2,1,,"\nsivers,u,0.7,2,1,,')]:
            text = f"observable,target,x,q2,weight,offset,by\nsivers,u,0.7,2,1,,\n\n{row}\n"
            self.refused(f"line 4: .*{cause}", self.curves.fold, io.StringIO(text),
                         columns=SUMS["columns"])

    def test_says_what_is_doubtful_in_a_list(self) -> None:
        rows = {"observable": "sivers", "target": "u", "x": [0.7, 0.8], "q2": 2, "id": 1}
        for cause, more, options in [
                ("only a label", {"factor": 2}, {}),
                ("same offset", {}, {"set": {"offset": 1}, "sum_by": "id"}),
                ("only some of the terms", {}, {"where": "x<0.75", "sum_by": "id"}),
                ("taken for Q2", {"Q": 2}, {"columns": {"q2": "Q"}})]:
            said = self.warnings_of(self.curves.fold, {**rows, **more}, **options)
            self.assertIn(cause, "\n".join(said))
        for cause, ids in ("one point or two", ["1e1", "10"]), ("is empty", [1, None]):
            self.refused(cause, self.curves.fold, {**rows, "id": ids}, sum_by="id")
        self.refused("no column 'x'", self.curves.fold, dict(observable="g2", target="p", q2=2))


class AgainstTheProgramTest(Case):
    TABLE = PACKED

    @classmethod
    def setUpClass(cls) -> None:
        with tempfile.TemporaryDirectory() as cache, mock.patch.dict(os.environ, T3OP_CACHE=cache):
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", t3op.T3opWarning)
                cls.curves = t3op.fold_curves(["sivers", "g1t", "xg2", "g1", "d2"], (1, 30), 0.2,
                                              PACKED, target_mass=True)

    def test_folds_sums_as_the_program_does(self) -> None:
        ours = self.curves.fold(io.StringIO(TERMS), **SUMS)
        truth = ours.refold()
        np.testing.assert_allclose(ours.predict(BENCHMARK), truth.predict(BENCHMARK), rtol=1e-3)
        self.close(ours.matrix[:4], truth.matrix[:4], 1e-3)
        self.close(ours.may_miss(BENCHMARK), truth.may_miss(BENCHMARK), 1e-3)
        np.testing.assert_array_equal(ours.offset, truth.offset)
        np.testing.assert_array_equal(ours.q2, truth.q2)
        self.assertEqual(list(ours.labels[0]), list(truth.labels[0]))
        for name in truth.labels[0]:
            np.testing.assert_array_equal(ours.column(name), truth.column(name), name)

    def test_takes_derivatives_as_the_program_does(self) -> None:
        """Each has its own way to a slope in x, and they agree only as far as the grid is right."""
        table = t3op.generate(self.directory / "compact.h5", flavours=3, rho_min=0.2)
        curves = t3op.fold_curves(["sivers", "xg2", "g1"], (1, 1.9), 0.3, table, target_mass=True)
        x = [0.3, 0.4, 0.5, 0.549, 0.55, 0.7, 0.9]
        for name, target, by in ("sivers", "d", "x"), ("xg2", "p", "x"), ("g1", "n", "q2"):
            ours = curves.fold({"observable": name, "target": target, "x": x, "q2": 1.5},
                               set={"derivative": by})
            self.close(ours.predict(BENCHMARK), ours.refold().predict(BENCHMARK), 3.3e-2)

    def test_an_evolved_range_has_the_programs_curves_for_every_spelling(self) -> None:
        targets = ["u", "anti-D", "sbar", "charm-bar", "antibottom", "-2(u\u2212down)/4+.5e1 c"]
        x = [0.06, 0.399, 0.4 * (1 - 2e-7), 0.4, 0.93, 1]
        rows = [{"observable": name, "target": target, "x": at, "q2": q2} for name in ("h1l", "g1t")
                for at in x for q2 in (1.5, 50) for target in targets]
        truth = t3op.fold(rows, self.table).predict(BENCHMARK).reshape(2, len(x), 2, -1)
        evolved = self.table.evolve_over(BENCHMARK, 1, 50)
        for name, expected in zip(("h1l", "g1t"), truth):
            self.close(evolved.curve(name, targets)(np.c_[x], [1.5, 50]), expected, 2e-5)
        with mock.patch("t3op.evolution.curve.make", side_effect=AssertionError("runs Java")):
            self.assertEqual(evolved.curve("g1t", "charm")(0.3, 1.96), 0)

    def test_an_evolved_range_has_the_mass_on_a_uniform_grid(self) -> None:
        table, x = t3op.Table(UNIFORM), [0.25, 0.6, 1]
        truth = t3op.fold({"observable": "g2", "target": "n", "x": x, "q2": 1.5}, table,
                          target_mass=True).predict(BENCHMARK)
        curve = table.evolve_over([BENCHMARK], 1, 1.5).curve("g2", "n", target_mass=True)
        self.close(curve(x, 1.5), [truth], 1e-3)
