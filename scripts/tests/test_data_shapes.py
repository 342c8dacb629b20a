"""Data in any ordinary Python shape give the file of a plain list of dicts, or BadInput."""

import collections
import csv
import dataclasses
import decimal
import importlib.util
import io
import os
import unittest
import warnings
from pathlib import Path

import numpy as np

import t3op
from t3op.folded.data import as_column, as_files

ROWS = [{"observable": "g2", "target": "p", "x": 0.3, "q2": 1.96},
        {"observable": "d2", "target": "p", "x": None, "q2": 7.5}]
COLUMNS = {name: [row[name] for row in ROWS] for name in ROWS[0]}
CSV = '"observable","target","x","q2"\n"g2","p",0.3,1.96\n"d2","p","",7.5\n'
WEIGHTS = {"x1": [0.2, 0.3], "x2": [0.1, 0.1], "T_u": [1.0, 2.0]}


def text(data, **options):
    [file] = as_files(data, **options)
    return file.content.decode()


def cells(data, name, **options):
    return [row[name] for row in csv.DictReader(io.StringIO(text(data, **options)))]


class DataShapesTest(unittest.TestCase):
    def all_give_the_plain_file(self, *shapes):
        for number, shape in enumerate(shapes):
            with self.subTest(number), warnings.catch_warnings():
                warnings.simplefilter("error", t3op.T3opWarning)
                self.assertEqual(text(shape), CSV)

    def test_python_and_numpy(self):
        named = collections.namedtuple("Row", ROWS[0])
        record = dataclasses.make_dataclass("Row", ROWS[0])
        structured = np.array([("g2", b"p", 0.3, 1.96), ("d2", b"p", np.nan, 7.5)],
                              [("observable", "U2"), ("target", "S1"), ("x", "f8"), ("q2", "f4")])
        self.all_give_the_plain_file(
            ROWS, iter(ROWS), np.array(ROWS), COLUMNS, dict(enumerate(ROWS)), io.StringIO(CSV),
            [named(**row) for row in ROWS], [record(**row) for row in ROWS],
            structured, structured.view(np.recarray), list(structured),
            {**COLUMNS, "target": np.array("p"), "q2": [np.array(1.96), np.float32(7.5)]},
            {**COLUMNS, "x": np.ma.array([0.3, 0.9], mask=[False, True])},
            {**COLUMNS, "x": (x for x in (0.3, np.nan))},
            {**COLUMNS, "x": {3: 0.3}, "q2": {3: 1.96, 4: 7.5}},
            {**COLUMNS, "x": {3: 0.3, 4: None}, "q2": {4: 7.5, 3: 1.96}})

    @unittest.skipUnless(importlib.util.find_spec("pandas"), "needs pandas")
    def test_pandas(self):
        import pandas as pd
        frame = pd.DataFrame(ROWS, index=[7, 3])
        nullable = frame.convert_dtypes()
        self.all_give_the_plain_file(
            frame, nullable, dict(nullable.items()), frame.set_index("q2"),
            frame.astype({"q2": "float32", "x": "Float32", "target": "category"}),
            frame.itertuples(index=False), [row for _, row in frame.iterrows()],
            *map(frame.to_dict, ("dict", "list", "series", "split", "records", "index")))
        self.assertEqual(text(frame.iloc[0]), text(ROWS[:1]))
        self.assertEqual([file.content.decode() for file in as_files([frame, frame[:1]])],
                         [CSV, text(ROWS[:1])])
        with self.assertWarnsRegex(t3op.T3opWarning, "paired by position"):
            text({**dict(frame.items()), "q2": frame.q2.sort_index()})
        [file] = as_files({"observable": "linear", "target": pd.DataFrame(WEIGHTS), "q2": [2, 4]})
        self.assertEqual([one.content.decode() for one in file.companions], [text(WEIGHTS)])

    @unittest.skipUnless(importlib.util.find_spec("polars"), "needs polars")
    def test_polars(self):
        import polars as pl
        frame = pl.DataFrame(ROWS)
        self.all_give_the_plain_file(frame, frame.lazy(), frame.to_dict(), frame.to_dicts(),
                                     frame.cast({"x": pl.Float32, "q2": pl.Float32}))

    def test_one_row_of_single_values(self):
        self.assertEqual(text({**ROWS[0], "q2": np.array(1.96)}), text(ROWS[:1]))
        self.assertEqual(cells({"q2": decimal.Decimal("2.50")}, "q2"), ["2.50"])

    def test_text_stays_text(self):
        labels = ["#2", 'a "b", c', "1.10", "two\nlines"]
        self.assertEqual(cells({"id": labels, "q2": 4}, "id"), labels)

    def test_weights_are_found_from_the_working_directory(self):
        here = [os.path.abspath("w.csv")]
        self.assertEqual(cells({"Observable": "Linear", "target": Path("w.csv")}, "target"), here)
        self.assertEqual(cells({"file": "w.csv"}, "file", columns={"target": "file"},
                               set={"observable": "linear"}), here)

    def test_weights_may_be_a_table(self):
        rows = [{"observable": "linear", "target": WEIGHTS}]
        [weights] = as_files(rows)[0].companions
        self.assertEqual(cells(rows, "target"), [weights.name])
        self.assertEqual(weights.content.decode(), text(WEIGHTS))

    def test_what_is_no_table_is_refused(self):
        for data in (None, 3, [], {}, [{}], [[1, 2]], np.ones((2, 2)), np.array(2.0), {1: 2},
                     ["a.csv", ROWS[0]], {"q2": []}, {"q2": {2.0, 3.0}}, {"x": [1], "q2": [1, 2]}):
            with self.subTest(data), self.assertRaises(t3op.BadInput):
                as_files(data)

    def test_labels_as_a_column(self):
        np.testing.assert_array_equal(as_column(["1.5e-3", "", "-", "NaN", "-2"]),
                                      [1.5e-3, np.nan, np.nan, np.nan, -2])
        for labels in (["1_2", "3"], ["-", "-"], ["+", "-"], ["a", "1"]):
            self.assertEqual(as_column(labels).tolist(), labels)
