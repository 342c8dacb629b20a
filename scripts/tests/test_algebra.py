"""Folded tables that are selected, summed and stacked, and their plain matrices."""

import pickle
import shutil

import numpy as np
import pandas as pd
import scipy.sparse

import t3op
from benchmark import BENCHMARK, dome
from cases import FOLDED, Case
from t3op.files.checked import CheckedFile
from t3op.hexagon.names import relations_of


class AlgebraCase(Case):
    """folded has tails and chiral-even functions. odd has offsets, and reads only E_u."""

    def setUp(self):
        super().setUp()
        self.random = np.random.default_rng(1)
        self.folded = t3op.FoldedTable(FOLDED)
        self.grid = self.folded.grid
        self.start = self.grid.sample(BENCHMARK)
        self.odd = self.invented()
        self.both = t3op.stack([self.odd, self.folded])

    def invented(self, **attributes):
        width = self.grid.unknowns(relations_of("E_u")).size
        return t3op.FoldedTable._from_arrays(
            {**self.folded.attributes, "functions": "E_u", **attributes},
            self.random.normal(size=(2, width)), np.array([4.0, 2]), np.array([0.5, -2]),
            {"x": ["0.3", "0.1"], "set": ["odd", "odd"]})


class AlgebraTest(AlgebraCase):
    def test_a_stack_has_the_rows_of_its_parts(self):
        for method in "predict", "may_miss":
            parts = [getattr(part, method)(self.start) for part in (self.odd, self.folded)]
            self.close(getattr(self.both, method)(self.start), np.concatenate(parts), 1e-14)
        self.assertEqual(self.both.functions, (*self.folded.functions, "E_u"))
        frame = self.both.to_frame()
        self.assertEqual(list(frame["set"]), ["odd"] * 2 + [""] * 5)
        self.assertEqual(list(frame["file"]), [""] * 2 + ["folded.h5"] * 5)
        np.testing.assert_array_equal(frame["x"], [0.3, 0.1, 0.3, 0.6, np.nan, np.nan, 0.4])

    def test_rows_are_picked_as_in_numpy(self):
        mask = self.both.q2 > 2
        for rows in mask, pd.Series(mask), list(mask), slice(None, None, -2), [4, 4, -1, 0], 5:
            places = np.atleast_1d(np.arange(7)[rows])
            chosen = self.both[rows]
            self.close(chosen.predict(self.start), self.both.predict(self.start)[places], 1e-14)
            self.close(chosen.may_miss(self.start), self.both.may_miss(self.start)[places], 1e-14)
            self.assertEqual(chosen.labels, [self.both.labels[row] for row in places])
            np.testing.assert_array_equal(chosen.q2, self.both.q2[places])
        self.assertEqual([len(row) for row in self.both], [1] * 7)
        self.assertEqual(self.both[:2].functions, ("E_u",))

    def test_weights_act_on_predictions_and_their_sizes_on_what_may_be_missed(self):
        first = self.random.normal(size=(6, 7)) * (self.random.random((6, 7)) < 0.6)
        second = self.random.normal(size=(3, 6))
        batch = [self.start, {"T_d": dome}]
        for form in np.array, np.ndarray.tolist, scipy.sparse.coo_matrix, scipy.sparse.csc_matrix:
            summed = form(second) @ (form(first) @ self.both)
            self.close(summed.predict(batch), self.both.predict(batch) @ (second @ first).T, 1e-13)
            self.close(summed.may_miss(batch),
                       self.both.may_miss(batch) @ (abs(second) @ abs(first)).T, 1e-13)
        self.assertEqual(len(np.ones(7) @ self.both), 1)

    def test_a_sum_keeps_what_its_terms_agree_on(self):
        summed = [[1, 0, -1, 0, 0, 0, 0], [0, 0, 1, 2, 0, 0, 0], [0] * 7] @ self.both
        np.testing.assert_array_equal(summed.q2, [4, np.nan, np.nan])
        self.assertEqual([{name: cell for name, cell in row.items() if cell}
                          for row in summed.labels], [{"x": "0.3"}, {"observable": "g2"}, {}])
        self.assertEqual(list(summed.column("file")), ["", "folded.h5", ""])

    def test_columns_can_be_added(self):
        more = self.odd.with_columns(pd.DataFrame({"value": [1e-30, None]}), set="new",
                                     note=[pd.NA, "实验"])
        self.assertEqual(more.labels, [{"x": "0.3", "set": "new", "value": "1e-30", "note": ""},
                                       {"x": "0.1", "set": "new", "value": "", "note": "实验"}])
        self.refused("has 2 rows", self.odd.with_columns, value=[1, 2, 3])
        self.refused("no order", self.odd.with_columns, value={0: 1, 1: 2})
        self.refused("Give a dict", self.odd.with_columns, pd.Series([1, 2]))
        self.assertEqual(list(self.odd.with_columns(y=iter([1, 2])).column("y")), [1, 2])

    def test_a_sorted_frame_does_not_reorder_rows_in_silence(self):
        frame = self.both.to_frame().sort_values("x")
        self.assertRegex(*self.warnings_of(self.both.__getitem__, frame.x > 0.2), "sort_index")
        self.assertRegex(*self.warnings_of(self.both.with_columns, y=frame.x), "sort_index")
        self.assertEqual(self.warnings_of(self.both.__getitem__, frame.sort_index().x > 0.2), [])
        self.assertEqual(list(self.both[frame.index[:2]].column("x")), [0.1, 0.3])

    def test_tables_with_other_inputs_are_not_stacked(self):
        self.refused("different scales", t3op.stack, [self.folded, self.invented(from_q2="1.1")])
        self.refused("different grids", t3op.stack,
                     [self.folded, self.invented(grid_crowding="0.6")])
        for tables in [], self.folded.matrix, [self.folded, FOLDED], None:
            self.refused("list of folded tables", t3op.stack, tables)

    def test_tables_of_another_theory_are_stacked_with_a_lasting_warning(self):
        self.assertEqual(self.warnings_of(t3op.stack, [self.folded, self.odd]), [])
        for name, cause in ("coupling", "couplings"), ("table:metadata_crc32c", "operator tables"):
            parts = [self.folded, self.invented(**{name: "other"})]
            self.assertRegex(*self.warnings_of(t3op.stack, parts), cause)
            t3op.stack(parts)[:3].save(self.directory / "mix.h5", force=True)
            self.assertRegex(*self.warnings_of(t3op.FoldedTable, self.directory / "mix.h5"), cause)

    def test_a_stack_takes_only_the_flavours_that_all_its_parts_take(self):
        mixed = t3op.stack([self.invented(functions="E_c", input_flavours="4"), self.folded])
        self.refused("flavour c", mixed.predict, {"E_c": dome})
        self.close(mixed.predict(self.start)[:2], np.array([0.5, -2]), 1e-15)

    def test_bad_rows_and_weights_are_refused(self):
        for cause, rows in [("no rows", self.both.q2 > 99), ("no rows", []), ("no rows", slice(0)),
                            ("mask has 2", [True, False]), ("0 to 6", [7]), ("column", "x"),
                            ("whole numbers", [1.0]), ("matrix", (0, 1)),
                            ("masked", np.ma.masked_equal([1, 2], 2))]:
            self.refused(cause, self.both.__getitem__, rows)
        for cause, weights in [("7 columns", np.ones((7, 2))), ("finite", [np.nan] * 7),
                               ("real", np.ones(7) * 1j), ("real", "abc"), ("7 columns", 2),
                               ("masked", np.ma.masked_equal(np.arange(7), 2))]:
            self.refused(cause, self.both.__rmatmul__, weights)

    def test_a_table_never_changes(self):
        for table in self.folded, self.both[1:], pickle.loads(pickle.dumps(self.both, 2)):
            for array in table.matrix, table.offset, table.q2, table.nodes.x1:
                with self.assertRaisesRegex(ValueError, "read-only"):
                    array *= 2
            for name in "matrix", "offset", "q2", "labels", "from_q2":
                self.refused("can't be changed", setattr, table, name, 1)


class SavingTest(AlgebraCase):
    def test_a_saved_table_is_the_same_table(self):
        path = self.directory / "saved.h5"
        for table, version in (self.random.normal(size=(3, 7)) @ self.both, "3"), (
                self.both[2:], "1"):
            table.save(path, force=True)
            read = t3op.FoldedTable(path)
            self.assertEqual(read.attributes["format_version"], version)
            self.assertEqual(CheckedFile(path, None).contents.keys() >= {"offset"}, version == "3")
            self.close(read.predict(self.start), table.predict(self.start), 1e-15)
            self.close(read.may_miss(self.start), table.may_miss(self.start), 1e-14)
            pd.testing.assert_frame_equal(read.to_frame(), table.to_frame())

    def test_saving_and_pickling_need_no_file(self):
        source, saved = self.directory / "source.h5", self.directory / "saved.h5"
        damaged = bytearray(FOLDED.read_bytes())
        damaged[damaged.index(self.folded.matrix[0].tobytes())] ^= 1
        for spoil in source.unlink, lambda: source.write_bytes(damaged), lambda: self.odd.save(
                source, force=True):
            shutil.copyfile(FOLDED, source)
            pickled = pickle.dumps(t3op.FoldedTable(source))
            spoil()
            pickle.loads(pickled).save(saved, force=True)
            np.testing.assert_array_equal(t3op.FoldedTable(saved).matrix, self.folded.matrix)


class MatricesTest(AlgebraCase):
    def test_any_values_mean_their_symmetric_part(self):
        for basis in "ST":
            matrices = self.both.matrices(basis=basis)
            self.assertIn("DT_u" if basis == "T" else "S-_u", matrices)
            for name, matrix in matrices.items():
                values = self.random.normal(size=self.grid.size)
                symmetric = self.grid.project(values, relations_of(name))
                for model in {name: symmetric}, self.grid.sample({name: values}, symmetrize=True):
                    self.close(matrix @ values, self.both.predict(model) - self.both.offset, 1e-12)
        self.refused("no basis", self.both.matrices, "C")

    def test_a_vector_becomes_a_model(self):
        vectors = self.random.normal(size=(2, self.both.matrix.shape[1]))
        np.testing.assert_array_equal(self.both.vector(self.both.model_of(vectors)), vectors)
        model = self.both.model_of(self.both.vector(BENCHMARK))
        for name in "T_u", "DT_d", "T3F+", "T3F-", "E_u":
            self.close(model.at_nodes(name), self.start.at_nodes(name), 1e-13)
        self.refused("columns", self.both.model_of, np.ones(self.grid.size))
        self.refused("model_of", self.both.predict, vectors[0])
        self.refused("finite", self.both.model_of, vectors * np.nan)


class JacobianTest(AlgebraCase):
    def slope(self, amplitude, at, kind=float):
        """The derivative of amplitude, as the Jacobian sees it, and the warnings."""
        shape = dome(self.grid.x1, self.grid.x2, self.grid.x3).astype(kind)
        found = []
        doubts = self.warnings_of(lambda: found.append(self.both.jacobian(
            lambda p: {"T_u": amplitude(p[0]) * shape}, [at])))
        doubts = [doubt for doubt in doubts if "parameters[0]" in doubt]
        return found[0][2, 0] / self.both.predict({"T_u": dome})[2], doubts

    def test_is_right_at_any_scale_of_a_parameter(self):
        for amplitude, at, truth in [
                *((lambda p: 1 / p, p, -1 / p**2) for p in (1e-4, 1e-9, -1e-30, 1e12)),
                *((lambda p: 1 + p, p, 1) for p in (0, 1e-9, 1e-200)),
                (lambda p: np.tanh(p * 1e9), 0, 1e9), (lambda p: np.sin(p), 1e5, np.cos(1e5)),
                (np.log, 1e-12, 1e12), (abs, 1e-12, 1), (lambda p: 1e9 + p, 1, 1),
                (lambda p: p + p * np.sqrt(p)**4, 0, 1), (lambda p: min(p, 1), 1 - 1e-6, 1)]:
            slope, doubts = self.slope(amplitude, at)
            self.assertLess(abs(slope / truth - 1), 3e-4, at)
            self.assertEqual(doubts, [], at)

    def test_is_zero_where_the_model_is_flat(self):
        for amplitude, at in [(lambda p: 1, 2), (lambda p: p * p, 0), (lambda p: 1 + p * p, 0),
                              (lambda p: p * 0.3 / p, 0.7), (lambda p: min(p, 1), 2)]:
            slope, doubts = self.slope(amplitude, at)
            self.assertEqual((round(slope, 7), doubts), (0, []))

    def test_warns_at_a_kink_a_jump_and_an_infinite_slope(self):
        for amplitude, at in (lambda p: min(p, 1), 1), (lambda p: max(p, 0), 0):
            slope, doubts = self.slope(amplitude, at)
            self.assertAlmostEqual(slope, 1, 6)
            self.assertRegex(*doubts, "kink")
        for amplitude, at in (abs, 0), (np.floor, 1), (np.sqrt, 0), (np.sign, 0), (np.cbrt, 0):
            self.assertEqual(len(self.slope(amplitude, at)[1]), 1, amplitude)

    def test_is_right_or_warns_in_single_precision(self):
        for at in np.exp(self.random.uniform(-12, 1, 20)):
            for kind in np.float32, float:
                slope, doubts = self.slope(lambda p: np.exp(np.float32(p)), at, kind)
                self.assertTrue(doubts or abs(slope / np.exp(at) - 1) < 1e-3, (at, slope))

    def test_refuses_what_has_no_derivative(self):
        def model(p):
            return {"T_u": lambda *x: np.sqrt(-p[0]**2) * dome(*x)}

        self.refused("either side", self.both.jacobian, model, [0])
        self.refused("function from the parameters", self.both.jacobian, BENCHMARK, [1])
        self.refused("batch", self.both.jacobian, lambda p: [BENCHMARK] * 2, [1])
        for parameters in [np.nan], [1j], [], [[1, 2]], {"a": 1}:
            self.refused("The parameters", self.both.jacobian, model, parameters)
