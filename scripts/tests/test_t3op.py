"""Run from scripts/: python3 -B -m unittest discover -s tests"""

import fcntl
import math
import random
import shutil
import unittest
from pathlib import Path

import h5py
import numpy as np

import t3op
from benchmark import BENCHMARK, dome
from cases import CHEBYSHEV, FIXTURES, FOLDED, GRV, PACKED, UNIFORM, Case
from java_output import evolution_difference, prediction_difference


class ChecksumTest(unittest.TestCase):
    def test_published_check_values(self) -> None:
        self.assertEqual(t3op.crc32c(b"123456789"), 0xE3069283)
        self.assertEqual(t3op.crc32c(bytes(32)), 0x8A9136AA)

    def test_equals_the_definition_at_any_length(self) -> None:
        for length in [*range(70), 1023, 4096, 10_001]:
            data, crc = random.Random(length).randbytes(length), 0xFFFFFFFF
            for byte in data:
                crc ^= byte
                for _ in range(8):
                    crc = (crc >> 1) ^ 0x82F63B78 if crc & 1 else crc >> 1
            self.assertEqual(t3op.crc32c(data), crc ^ 0xFFFFFFFF, length)


class ReleasedFormatsTest(Case):
    def test_evolves_to_the_recorded_numbers(self) -> None:
        for path in CHEBYSHEV, UNIFORM, PACKED:
            self.assertLess(evolution_difference(path, path.with_suffix(".csv"), GRV), 1e-11)

    def test_predicts_the_recorded_numbers(self) -> None:
        self.assertLess(prediction_difference(FOLDED, FIXTURES / "predictions.csv"), 1e-11)

    def test_derives_the_nodes_that_the_files_list(self) -> None:
        for path in CHEBYSHEV, UNIFORM:
            with t3op.Table(path) as table, h5py.File(path) as file:
                np.testing.assert_allclose(table.grid.x1, file["grid/x1"], atol=1e-15)
                np.testing.assert_allclose(table.grid.x2, file["grid/x2"], atol=1e-15)
                np.testing.assert_array_equal(
                    table.grid.unknowns({"321": -1, "-123": 1}),
                    file["operators/chiral_odd-+/node"])


class FunctionsTest(Case):
    def test_the_way_through_the_s_basis_returns_the_input(self) -> None:
        for name, formula in BENCHMARK.items():
            exact = [formula(x1, x2, -x1 - x2) for x1, x2 in zip(self.grid.x1, self.grid.x2)]
            np.testing.assert_allclose(self.start.at_nodes(name), exact, atol=1e-13)

    def test_takes_the_s_basis(self) -> None:
        np.testing.assert_allclose(
            self.grid.sample({"S+_u": dome}).at_nodes("T_u"),
            self.grid.sample({"T_u": dome}).at_nodes("T_u") / 2)

    def test_symmetrizes_on_request(self) -> None:
        mixed = self.grid.sample({"E_u": lambda x1, x2, x3: 1 + x2}, symmetrize=True)
        np.testing.assert_allclose(mixed.at_nodes("E_u"), 1)

    def test_refuses_bad_functions(self) -> None:
        self.refused(r"DT_u breaks the symmetry f\(-x3, -x2, -x1\) = -f\(x1, x2, x3\)",
                     self.grid.sample, {"DT_u": dome})
        self.refused("Did you mean T_u", self.grid.sample, {"Tu": dome})
        self.refused("holds its antiquark", self.grid.sample, {"T_ubar": dome})
        self.refused("T_u is not finite", self.grid.sample, {"T_u": lambda *x: math.nan})
        self.refused("two bases", self.grid.sample, {"T_u": dome, "S+_u": dome})
        self.refused("T_x is not a function", self.grid.sample, {"T_x": dome})

    def test_points_beyond_the_grid(self) -> None:
        self.assertEqual(self.start.value("T_u", 0.7, 0.3), 0)
        self.refused("below the table's rho_min", self.start.value, "T_u", 0.01, 0.02)
        self.refused("not finite", self.start.value, "T_u", 0.5, math.nan)


class EvolutionTest(Case):
    def test_backward_undoes_forward(self) -> None:
        there = self.table.evolve(self.start, [(3, 0.04)])
        back = self.table.evolve(there, [(3, -0.04)])
        for name in BENCHMARK:
            np.testing.assert_allclose(back.at_nodes(name), self.start.at_nodes(name), atol=1e-12)

    def test_charm_is_made_above_its_threshold_and_dropped_below(self) -> None:
        there = self.table.evolve(self.start, GRV.segments(1, 4))
        self.assertTrue(there.at_nodes("T_c").any())
        self.assertFalse(self.table.evolve(there, GRV.segments(4, 1.96)).at_nodes("T_c").any())

    def test_warns_of_a_dropped_flavour_that_is_not_zero(self) -> None:
        down = {"from_q2": 4, "to_q2": 1.5}
        self.assertRegex(*self.warnings_of(self.table.evolve, {"T_c": dome}, **down), "flavour c")
        there = self.table.evolve(self.start, to_q2=4)
        self.assertEqual(self.warnings_of(self.table.evolve, there, **down), [])

    def test_warns_of_a_rough_table_and_a_strong_coupling(self) -> None:
        self.assertRegex(*self.warnings_of(t3op.Table, UNIFORM), "cost an error of up to 6.6e-03")
        self.assertRegex(*self.warnings_of(GRV.segments, 0.1, 1), "perturbation theory")

    def test_takes_scales_or_segments_but_not_both(self) -> None:
        self.close(self.table.evolve(BENCHMARK, to_q2=4).at_nodes("T_u"),
                   self.table.evolve(self.start, GRV.segments(1, 4)).at_nodes("T_u"), 1e-15)
        self.refused("either", self.table.evolve, self.start, [(3, 0.1)], from_q2=2)
        self.refused("either", self.table.evolve, self.start, 10)
        self.refused("evolve_over", self.table.evolve, self.start, to_q2=[2, 10])

    def test_flavours_that_cancel_need_no_singlet(self) -> None:
        start = self.grid.sample({"S+_u": lambda *x: 0.1 * dome(*x),
                                  "S+_d": lambda *x: 0.2 * dome(*x),
                                  "S+_s": lambda *x: -0.3 * dome(*x)})
        self.table.sectors = ["nonsinglet+"]
        end = self.table.evolve(start, [(3, 0.1), (3, 0.1)])
        np.testing.assert_allclose(end.at_nodes("S+_d"), 2 * end.at_nodes("S+_u"))

    def test_refuses_bad_segments(self) -> None:
        for cause, segments in [("needs nf = 5", [(5, 0.1)]), ("no segment", []),
                                ("past the limit", [(4, -0.15), (3, -0.07)]),
                                ("not a segment", [(3, math.nan)]), ("not a segment", [(7, 0)]),
                                ("perturbation theory", [(3, 51)])]:
            self.refused(cause, self.table.evolve, self.start, segments)

    def test_refuses_an_inactive_flavour(self) -> None:
        self.refused("flavour c", self.table.evolve, self.grid.sample({"E_c": dome}), [(3, 0.1)])
        folded = t3op.FoldedTable(FOLDED)
        self.refused("flavour c", folded.predict, folded.grid.sample({"T_c": dome}))

    def test_refuses_another_grid(self) -> None:
        self.refused("another grid", t3op.FoldedTable(FOLDED).predict, self.start)

    def test_refuses_a_closed_table(self) -> None:
        self.table.close()
        self.refused("is closed", self.table.evolve, self.start, [(3, 0.1)])


class CouplingTest(Case):
    def test_one_loop_solves_its_equation_through_thresholds(self) -> None:
        coupling = t3op.Coupling.one_loop(0.2, 10, [2, 20])
        for q2, nfs in (1, [4, 3]), (100, [4, 5]):
            inverse = 4 * math.pi / 0.2
            stops = [10, 2 if q2 < 10 else 20, q2]
            segments = coupling.segments(10, q2)
            self.assertEqual([nf for nf, _ in segments], nfs)
            for (nf, t), start, end in zip(segments, stops, stops[1:]):
                b0 = 11 - 2 * nf / 3
                after = inverse + b0 * math.log(end / start)
                self.assertAlmostEqual(t, 2 / b0 * math.log(after / inverse), 14)
                inverse = after

    def test_a_scale_at_a_threshold(self) -> None:
        self.assertEqual(GRV.segments(1.4 ** 2, 4)[0], (3, 0))
        self.assertEqual([nf for nf, _ in GRV.segments(1.4 ** 2, 4, above_threshold=True)], [4])

    def test_refuses_bad_numbers(self) -> None:
        for q2 in 0.04, -1, math.nan, math.inf:
            self.refused("above the pole", GRV.segments, 1, q2)
        self.refused("positive", t3op.Coupling.one_loop, math.nan, 1)
        self.refused("rising", t3op.Coupling.one_loop, 0.3, 1, [20, 2])


class DamageTest(Case):
    def setUp(self) -> None:
        super().setUp()
        self.copy = self.directory / "copy.h5"

    def write_flipped(self, source: Path, position: int, bit: int = 0) -> None:
        data = bytearray(source.read_bytes())
        data[position] ^= 1 << bit
        self.copy.write_bytes(data)

    def evolve_copy(self, check: bool = True) -> list[float]:
        with t3op.Table(self.copy, check) as table:
            end = table.evolve(BENCHMARK, GRV.segments(1, 4))
        return [end.value(name, 0.3, 0.2) for name in BENCHMARK]

    def test_refuses_other_files(self) -> None:
        self.refused("is a t3op-folded-table", t3op.Table, FOLDED)
        self.refused("is a t3op-table", t3op.FoldedTable, CHEBYSHEV)
        self.refused("copy.h5", t3op.Table, self.copy)
        for data in b"version https://git-lfs", CHEBYSHEV.read_bytes()[:-1]:
            self.copy.write_bytes(data)
            self.refused("Can't read .*copy.h5", t3op.Table, self.copy)
        h5py.File(self.copy, "w").close()
        self.refused("not one of t3op's", t3op.Table, self.copy)

    def test_refuses_changed_metadata_even_unchecked(self) -> None:
        for name, value, cause in [("format_version", 4, "newer format version 4"),
                                   ("time_span", "0.06", "metadata fail their checksum")]:
            with h5py.File(CHEBYSHEV) as source, h5py.File(self.copy, "w") as file:
                file.attrs.update({**source.attrs, name: value})
            self.refused(cause, t3op.Table, self.copy, False)

    def test_a_flipped_operator_is_refused_unless_unchecked(self) -> None:
        with h5py.File(CHEBYSHEV) as file:
            self.write_flipped(CHEBYSHEV, file["operators/singlet+nf4/time_2"].id.get_offset())
        self.refused("time_2 fails its checksum", self.evolve_copy)
        self.assertTrue(np.isfinite(self.evolve_copy(check=False)).all())

    def test_a_flipped_folded_table_is_refused(self) -> None:
        with h5py.File(FOLDED) as file:
            self.write_flipped(FOLDED, file["matrix"].id.get_offset())
        self.refused("matrix fails its checksum", t3op.FoldedTable, self.copy)

    def test_any_flip_gives_the_right_numbers_or_a_refusal(self) -> None:
        for path in CHEBYSHEV, PACKED:
            shutil.copyfile(path, self.copy)
            right, chance = self.evolve_copy(), random.Random(5)
            for _ in range(60):
                self.write_flipped(path, chance.randrange(path.stat().st_size), chance.randrange(8))
                try:
                    self.assertEqual(self.evolve_copy(), right)
                except t3op.BadInput as refusal:
                    self.assertIn("copy.h5", str(refusal))

    def test_a_packed_stream_that_does_not_fit_is_refused_even_unchecked(self) -> None:
        with h5py.File(PACKED) as file:
            self.write_flipped(PACKED, file["operators/singlet+nf3/widths"].id.get_offset() + 40)
        self.refused("Can't read .*copy.h5", self.evolve_copy, False)

    def test_reads_a_compressed_and_annotated_copy(self) -> None:
        shutil.copyfile(PACKED, self.copy)
        right = self.evolve_copy()
        with h5py.File(PACKED) as source, h5py.File(self.copy, "w") as file:
            file.attrs.update({**source.attrs, "note": "ours", "grid_of_jobs": [1.5, 2.5]})
            for line in file.attrs["contents"].splitlines():
                name = line.split()[0]
                file.create_dataset(name, data=source[name], compression="gzip")
        self.assertEqual(self.evolve_copy(), right)

    def test_takes_no_lock(self) -> None:
        shutil.copyfile(CHEBYSHEV, self.copy)
        with self.copy.open("rb") as holder:
            fcntl.flock(holder, fcntl.LOCK_EX)
            self.assertTrue(any(self.evolve_copy()))
