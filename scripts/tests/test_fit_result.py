"""A fit's result: its file, its bands and its pictures."""

import os
import pickle
import shutil
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

import matplotlib.figure
import numpy as np

import t3op
from cases import CHEBYSHEV, FIXTURES, FOLDED, UNIFORM
from fit_cases import COUPLING, ROWS, FitCase, dome, linear
from t3op.evolution import weights

matplotlib.use("agg")


class ResultTest(FitCase):
    def setUp(self):
        super().setUp()
        self.result, self.path = self.fit(replicas=7, seed=1), self.directory / "fit.h5"
        self.result.save(self.path)
        self.members = [linear(**self.result.parameters),
                        *map(linear, *self.result.replicas.values())]

    def test_a_loaded_result_gives_each_replica_s_functions_with_no_java(self):
        nnlo = t3op.Coupling.nnlo(0.3, 4, [2])
        result = self.fit(t3op.fold(ROWS, CHEBYSHEV, nnlo), replicas=3)
        result.save(self.path, force=True)
        members = list(map(linear, *result.replicas.values()))
        truth = [self.table.evolve(members, to_q2=q2, coupling=nnlo).value("T_d", -0.3, 0.1)
                 for q2 in (1, 1.5, 7)]
        shutil.copy(CHEBYSHEV, self.directory)
        with mock.patch.dict(os.environ, JAVA_HOME=str(self.directory),
                             T3OP_CACHE=str(self.directory / "empty")):
            loaded = t3op.load(self.path)
            for q2, values in zip([1, 1.5, 7], truth):
                self.close(loaded.function("T_d", -0.3, 0.1, q2).replicas, values, 1e-8)
            self.close(loaded.function("T_d", -0.3, 0.1, [1, 1.5, 7]).replicas.T, truth, 1e-5)
        self.assertEqual(repr(loaded), repr(result))
        self.assertEqual(loaded.chi2_by("target"), result.chi2_by("target"))

    def test_weights_give_what_evolving_each_input_does(self):
        chance = np.random.default_rng(3)
        points = chance.uniform(0.17, 0.6, (2, 9)) * chance.choice([-1, 1], (2, 9))
        x1, x2 = np.c_[points, [-0.4, 0], [0.9, 0.9]]
        q2 = np.r_[1, 2, 1 + 20 * chance.random(9) ** 2]
        for table, coupling in [(self.table, COUPLING),
                                (t3op.Table(UNIFORM), COUPLING.with_fixed_flavours(3))]:
            start = table.grid.sample({name: chance.normal(size=table.grid.size) for name in (
                "T_u", "DT_u", "T_s", "T3F+", "T3F-", "E_d", "H_d")}, symmetrize=True)
            evolved = table.evolve_over(start, 1, 21, coupling=coupling)
            heavy = ["S-_c", "T_c"] if table is self.table else []
            for name in "T_d", "DT_u", "T3F+", "T3F-", "F-", "E_d", "H_d", *heavy:
                at_end = weights.at_points(table.grid, name, x1, x2)
                back = weights.carry_back(table, at_end, q2, 1, coupling, False)
                self.close(sum(rows @ start.at_nodes(own) for own, rows in back.items()),
                           evolved.value(name, x1, x2, q2), 1e-10)

    def test_an_input_above_a_threshold_keeps_its_heavy_flavour(self):
        def model(a, b):
            return {**linear(a, b), "S+_c": lambda *x: a * dome(*x)}

        start = {"from_q2": 2, "above_threshold": True}
        data = t3op.fold({**ROWS, "q2": 4}, self.table, COUPLING, **start)
        truth = t3op.fold({"observable": "sgp", "target": "c", "x": 0.3, "q2": 5}, self.table,
                          COUPLING, **start)
        for replicas in 0, 2:
            result = self.fit(data, model, replicas=replicas)
            expected = truth.predict(model(**result.parameters))[0]
            self.close(result.function("T_c", -0.3, 0, 5).central, expected, 1e-6)
            self.close(result.observable("sgp", "c", 0.3, 5).central, expected, 1e-12)

    def test_bands_of_observables(self):
        x = np.array([[0.2], [0.4]])
        truth = t3op.fold({"observable": "g1t", "target": "up", "x": [0.2, 0.2, 0.4, 0.4],
                           "q2": [3, 5, 3, 5]}, self.table, COUPLING).predict(self.members)
        self.close(t3op.load(self.path, self.table).band("g1t", "up", x, [3, 5], level=0.5),
                   np.quantile(truth[1:], [0.25, 0.75], axis=0).reshape(2, 2, 2), 1e-12)

    def test_the_hessian_s_band_and_offsets(self):
        data = t3op.fold({**ROWS, "twist2": 0.25}, self.table, COUPLING,
                         columns={"offset": "twist2"})
        result = self.fit(data, measured=self.values + 0.25)
        estimate = result.predict(data)
        self.close(estimate.central, self.result.predictions + 0.25, 1e-7)
        errors = np.sqrt(np.diag(self.design @ result.covariance @ self.design.T))
        self.close(estimate.band(), [estimate.central - errors, estimate.central + errors], 1e-9)
        self.refused("input scale", result.predict, t3op.FoldedTable(FOLDED)[:1])

    def test_it_does_not_change_with_the_model(self):
        size = [1]
        result = self.fit(model=lambda a, b: linear(size[0] * a, b), replicas=2)
        size[0] = 5
        for copy in result, pickle.loads(pickle.dumps(result)):
            self.close(self.data.predict(copy.input()), result.predictions, 1e-12)
        self.assertEqual(result.input(1).coupling, COUPLING)
        self.refused("no replica 2", result.input, 2)

    def test_memory_does_not_grow_with_the_replicas(self):
        shape, peaks = dome(self.grid.x1, self.grid.x2, self.grid.x3), []
        for replicas in 100, 400:
            result = self.fit(model=lambda a: {"S+_u": a * shape, "S-_u": shape * self.grid.x1},
                              start={"a": 1}, replicas=replicas,
                              executor=self.enterContext(ThreadPoolExecutor(1)))
            result.input()  # Tests the checksum.
            tracemalloc.start()
            result.predict(self.data[:1])
            peaks.append(tracemalloc.get_traced_memory()[1])
            tracemalloc.stop()
        self.assertLess(peaks[1], 1.3 * peaks[0])

    def test_damage_never_gives_another_number(self):
        content, chance = self.path.read_bytes(), np.random.default_rng(4)
        refusals = 0
        for place in chance.integers(len(content), size=30):
            for damaged in content[:place], content[:place] + b"\x55\xaa" + content[place + 2:]:
                self.path.write_bytes(damaged)
                try:
                    self.close(t3op.load(self.path).predict(self.data).replicas,
                               self.data.predict(self.members[1:]), 1e-12)
                except t3op.BadInput:
                    refusals += 1
        self.assertGreater(refusals, 45)
        self.refused("t3op-folded-table", t3op.load, FOLDED)
        self.refused("exists", self.result.save, self.path)

    def test_another_table_is_refused(self):
        self.refused("another grid", t3op.load, self.path, UNIFORM)

    def test_the_program_knows_the_file(self):
        self.assertIn("fit", t3op.run("info", self.path))
        t3op.run("verify", self.path)

    def test_the_first_release_s_file_opens(self):
        result = t3op.load(FIXTURES / "fit-result.h5")
        self.close(result.predict(self.data).central, result.predictions, 1e-7)
        self.close(list(result.parameters.values()), list(self.result.parameters.values()), 1e-6)
        self.assertEqual(result.function("S+_u", -0.3, 0, 4).replicas.shape, (3,))

    def test_a_picture_has_the_points_that_measure_its_observable(self):
        data = t3op.stack([self.data, 2 * np.eye(10)[:1] @ self.data])
        labels = {name: [*np.broadcast_to(cells, 10), np.ravel(cells)[0]]
                  for name, cells in ROWS.items()}
        result = self.fit(data.with_columns(labels), errors=0.02,
                          measured=[*self.values, 2 * self.values[0]])
        axes = matplotlib.figure.Figure().subplots()
        self.assertIn("1 points of g2 of p are not drawn",
                      self.warnings_of(result.plot, "g2", "p", 4, [0.2, 0.3], axes=axes)[0])
        self.close(axes.containers[0].lines[0].get_ydata(), self.values[:5], 1e-12)
        self.assertEqual([panel.get_title() for panel in result.plot_data("set").axes], ["A", "B"])
