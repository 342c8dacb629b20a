"""Folded tables that Python has combined: folded again, and handed to the t3op program."""

import csv
import os
import pickle
import shutil
import tempfile

import numpy as np

import t3op
from benchmark import BENCHMARK, dome
from cases import CHEBYSHEV, FOLDED, GRV, PACKED, Case

TERMS = {"observable": ["sivers", "g1t", "d2", "boer-mulders"], "x": [0.5, 0.6, None, 0.5],
         "target": ["u", "anti-up", "p", "u"], "q2": [2, 3, 4, 2], "point": ["a", "a", "Δ", "c"],
         "twist2": [0.25, 1, 0, 0]}
SUMS = {"columns": {"offset": "twist2"}, "sum_by": "point"}
WEIGHTS = np.array([[1, -2, 0.5], [0, 3, 0]])
ROWS = "observable,target,x,q2\ng2,p,0.5,3\nd2,n,,2\n"


def numbers(text, column):
    return np.array([float(row[column]) for row in csv.DictReader(text.splitlines())])


class RefoldTest(Case):
    @classmethod
    def setUpClass(cls):
        cls.cache = cls.enterClassContext(tempfile.TemporaryDirectory())

    def setUp(self):
        super().setUp()
        os.environ["T3OP_CACHE"] = self.cache  # Each start of Java takes seconds.
        self.data = self.directory / "g2.csv"
        self.data.write_text(ROWS)

    def combined(self, table, coupling, terms=TERMS):
        both = t3op.stack([t3op.fold(terms, table, coupling, **SUMS),
                           t3op.fold(self.data, table, coupling)])
        return (WEIGHTS @ both[[0, 3, 4]]).with_columns(measured=[1, 2])

    def test_all_steps_are_repeated_with_the_data_as_they_were(self):
        terms = {**TERMS, "q2": np.array(TERMS["q2"])}
        first, other = self.combined(self.table, GRV, terms), GRV.with_fixed_flavours(3)
        terms["q2"] += 1
        again = pickle.loads(pickle.dumps(first)).refold(table=PACKED, coupling=other)
        np.testing.assert_array_equal(again.refold(self.table, GRV).matrix, first.matrix)
        np.testing.assert_array_equal(again.refold().matrix, again.matrix)
        truth = self.combined(PACKED, other)
        np.testing.assert_array_equal(again.matrix, truth.matrix)
        np.testing.assert_array_equal(again.offset, [1.25, 0])
        self.assertEqual((again.labels, again.coupling), (truth.labels, other))
        self.assertEqual(list(again.column("file")), ["", "g2.csv"])

    def test_what_is_no_longer_as_it_was_is_refused(self):
        path = shutil.copyfile(CHEBYSHEV, self.directory / "table.h5")
        folded = t3op.fold(self.data, path)[:1]
        self.data.write_text(ROWS.replace("0.5", "0.6"))
        self.refused("g2.csv has changed", folded.refold, table=self.table)
        self.refused("g2.csv has changed", folded.numerical_error, BENCHMARK, finer=PACKED)
        self.data.write_text(ROWS)
        shutil.copyfile(PACKED, path)
        self.refused("has been replaced", folded.refold, coupling=GRV)

    def test_a_file_does_not_know_its_data(self):
        read = t3op.FoldedTable(FOLDED)
        for table in read, t3op.stack([read, read])[1:]:
            self.refused("folded.h5 can't be folded again", table.refold, table=self.table)
            self.refused("folded.h5 can't be folded again", table.numerical_error, BENCHMARK)

    def test_the_numerical_error_is_that_of_the_command_line(self):
        folded = t3op.fold(self.data, self.table)
        printed = t3op.run("observe", observables=self.data, table=CHEBYSHEV, model="benchmark",
                           numerical_error=True, finer_table=PACKED)
        truth = numbers(printed, "numerical_error")
        self.close(folded.numerical_error(BENCHMARK, finer=PACKED), truth, 1e-9)
        self.close((-2 * np.eye(2) @ t3op.stack([folded[1], folded[0]])).numerical_error(
            [BENCHMARK], finer=PACKED), 2 * truth[None, ::-1], 1e-9)
        doubts = self.warnings_of(folded.numerical_error, self.start, finer=PACKED)
        self.assertRegex(doubts[0], "only at the nodes")

    def test_the_program_reads_what_python_has_written(self):
        path, table = self.directory / "saved.h5", self.combined(self.table, GRV)
        table.save(path)
        t3op.run("verify", path)
        printed = t3op.run("predict", path, model="benchmark", may_miss=True)
        self.close(numbers(printed, "value"), table.predict(BENCHMARK), 1e-12)
        self.close(numbers(printed, "may_miss"), table.may_miss(BENCHMARK), 1e-12)
        self.assertEqual(t3op.FoldedTable(path).coupling, GRV)

    def test_an_evolved_input_is_held_to_the_scale_of_the_table(self):
        folded = t3op.fold(self.data, self.table)
        evolved = self.table.evolve({"T_u": dome}, to_q2=1.9)
        self.assertRegex(*self.warnings_of(folded.predict, evolved), "1.9")
        model = folded.model_of(folded.vector(BENCHMARK))
        self.assertEqual((model.q2, self.warnings_of(folded.predict, model)), (1, []))
