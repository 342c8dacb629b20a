"""Evolved functions know their scale and their coupling, and a coupling keeps its values."""

import csv
import math
import os
import pickle
from unittest import mock

import numpy as np

import t3op
from benchmark import dome
from cases import FOLDED, GRV, PACKED, ROOT, Case
from t3op import Coupling
from t3op.coupling.coupling import coupling_from_record

TOY = ROOT / "runtime/src/test/resources/org/t3op/coupling/toy.info"
MODEL = {"T_u": dome}
LO = Coupling.lo(0.3, 3, [2, 20])


def one_loop(q2):
    return 0.35 / (1 + 0.25 * math.log(q2))


class OriginCase(Case):
    TABLE = PACKED

    def without_java(self):
        return mock.patch.dict(os.environ, JAVA_HOME=str(self.directory), PATH="")

    def same(self, ours, truth, tolerance=1e-12) -> None:
        self.close(ours.at_nodes("T_u"), truth.at_nodes("T_u"), tolerance)


class EvolvedTest(OriginCase):
    def setUp(self) -> None:
        super().setUp()
        self.halfway = self.table.evolve(MODEL, to_q2=1.9, coupling=LO)
        self.further = self.table.evolve(self.halfway, LO.segments(1.9, 100))

    def test_evolving_further_goes_on_from_there(self) -> None:
        self.assertEqual((self.halfway.q2, self.halfway.coupling), (1.9, LO))
        self.assertEqual((self.start.q2, self.further.q2, self.further.coupling), 3 * (None,))
        self.same(self.table.evolve(self.halfway, to_q2=100), self.further)
        self.same(self.table.evolve([self.halfway], to_q2=100)[0], self.further)
        self.same(self.table.evolve(self.grid.sample([self.halfway])[0], to_q2=100), self.further)
        self.same(self.table.evolve_over(self.halfway, 2, 100).at(100), self.further)
        self.same(self.further, self.table.evolve(MODEL, to_q2=100, coupling=LO), 1e-3)

    def test_an_argument_is_obeyed_and_a_contradiction_is_said(self) -> None:
        def said(**arguments):
            return self.warnings_of(self.table.evolve, self.halfway, to_q2=100, **arguments)

        self.assertEqual(said(from_q2=1.9, coupling=Coupling.lo(0.3, 3.0, (2, 20))), [])
        self.assertRegex(*said(from_q2=1), "evolved to Q2 = 1.9 .* at 1 GeV")
        self.assertRegex(*said(coupling=GRV), r"Coupling.lo\(0.3, 3.0, .*grv98_lo\(\)")
        self.same(self.table.evolve(self.halfway, to_q2=100, from_q2=1),
                  self.table.evolve(self.halfway, LO.segments(1, 100)))

    def test_a_batch_needs_one_scale_and_one_coupling(self) -> None:
        other = self.table.evolve(MODEL, to_q2=1.9)
        self.refused("different scales", self.table.evolve, [self.halfway, MODEL], to_q2=4)
        self.refused("different scales", self.grid.sample, [self.halfway, MODEL])
        self.refused("different couplings", self.table.evolve, [self.halfway, other], to_q2=4)
        self.table.evolve([self.halfway, other, MODEL], to_q2=4, from_q2=1.9, coupling=LO)

    def test_a_folded_table_says_that_it_starts_elsewhere(self) -> None:
        folded = t3op.FoldedTable(FOLDED)
        elsewhere = t3op.Functions(folded.grid, folded.grid.sample(MODEL).stored, q2=1.9)
        for start in elsewhere, [elsewhere]:
            self.assertRegex(*self.warnings_of(folded.predict, start), "evolved to Q2 = 1.9")

    def test_the_program_takes_up_a_saved_file(self) -> None:
        path = self.directory / "halfway.csv"
        own = Coupling.of(one_loop, [2, 20]).with_q2_factor(2)
        for coupling in own, LO:
            halfway = self.table.evolve(MODEL, to_q2=1.9, coupling=coupling)
            halfway.save(path)
            rows = list(csv.DictReader(
                t3op.run("evolve", input=path, table=PACKED, to_q2=100).splitlines()))
            x1, values = (np.array([row[name] for row in rows], float) for name in ("x1", "T_u"))
            self.close(values, self.table.evolve(halfway, to_q2=100).value("T_u", x1, 0), 1e-6)

    def test_a_failed_save_leaves_the_old_file(self) -> None:
        path = self.directory / "saved" / "values.csv"
        path.parent.mkdir()
        self.start.save(path)
        before = path.read_bytes()
        with mock.patch("os.fsync", side_effect=OSError(28, "No space left on device")):
            self.refused("No space left", self.halfway.save, path)
        self.assertEqual((path.read_bytes(), os.listdir(path.parent)), (before, [path.name]))
        self.halfway.save(path)
        self.close(np.loadtxt(path, delimiter=",", skiprows=1)[:, 0], self.grid.x1, 1e-15)


class CouplingValueTest(OriginCase):
    def test_takes_arguments_of_any_ordinary_type(self) -> None:
        lazy = Coupling.lo(np.float64(0.3), 3, (q2 for q2 in (2, 20)))
        self.assertEqual((lazy, lazy.options(1), lazy.segments(1, 30)),
                         (LO, LO.options(1), LO.segments(1, 30)))
        self.assertEqual(Coupling.lo(0.3, 3, [1.4 ** 2]), Coupling.lo(0.3, 3, np.array(1.96)))
        self.assertEqual(repr(Coupling.lo(0.3, 3, running_flavours=4.0).with_q2_factor(2)),
                         "Coupling.lo(0.3, 3.0, running_flavours=4).with_q2_factor(2)")
        self.assertEqual(len({LO, lazy, GRV, LO.with_q2_factor(2), LO.with_fixed_flavours(3)}), 4)
        self.refused("running_flavours", Coupling.of, one_loop, running_flavours=4.5)
        self.refused("positive and finite", Coupling.lo, None, 3)
        self.refused("function of Q2", Coupling.of, 0.3)

    def test_a_function_counts_as_it_is_when_it_is_used(self) -> None:
        size = 1.0
        coupling = Coupling.of(lambda q2: size * one_loop(q2), [2, 20])
        first = self.table.evolve(MODEL, to_q2=4, coupling=coupling)
        anywhere = self.table.evolve_over(MODEL, 1, 9, coupling=coupling)
        options = coupling.options(1)
        size = 0.9
        self.assertAlmostEqual(coupling.alpha_s(7), 0.9 * one_loop(7), 9)
        self.assertNotEqual(coupling.options(1), options)
        self.assertEqual(first.coupling, Coupling.of(one_loop, [2, 20]))
        self.same(anywhere.at(4), first, 1e-9)

    def test_a_function_serves_beyond_its_table_until_it_is_pickled(self) -> None:
        coupling = Coupling.of(lambda q2: 0.3)
        self.assertAlmostEqual(coupling.segments(1e-3, 1)[0][1], 0.3 * math.log(1e3) / math.tau, 12)
        with self.without_java():
            copy = pickle.loads(pickle.dumps(self.table.evolve(MODEL, to_q2=4, coupling=coupling)))
            self.assertEqual(self.table.evolve(copy, to_q2=9).coupling, coupling)
        self.refused("from 0.01", copy.coupling.segments, 1e-3, 1)

    def test_a_record_with_its_knots_needs_no_java(self) -> None:
        for coupling in Coupling.lhapdf(TOY).with_q2_factor(2), Coupling.of(one_loop, [2, 20]), LO:
            record, truth = coupling._record(tabulated=True), coupling.segments(1, 50)
            with self.without_java(), mock.patch.dict(os.environ, T3OP_CACHE=str(self.directory)):
                restored = coupling_from_record(*record)
                self.assertEqual((restored, restored.segments(1, 50)), (coupling, truth))

    def test_the_program_runs_once_with_a_short_command_line(self) -> None:
        nnlo = Coupling.nnlo(0.118, 91.1876 ** 2, [1.96, 22.5625])
        with mock.patch.object(t3op.program.cached, "execute",
                               wraps=t3op.program.cached.execute) as execute:
            by_hand = Coupling.of(lambda q2: nnlo.alpha_s(2.01 * q2), [1.96 / 2.01, 22.5625 / 2.01])
            self.close(by_hand.segments(0.6, 90), nnlo.with_q2_factor(2.01).segments(0.6, 90), 1e-8)
        self.assertEqual(execute.call_count, 1)
        self.assertLess(len(str(execute.call_args)), 1000)
