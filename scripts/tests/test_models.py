"""The forms that a model may take, and what a fit does with a folded table."""

import multiprocessing
import pickle
import shutil

import numpy as np

import t3op
from benchmark import BENCHMARK, dome
from cases import CHEBYSHEV, FOLDED, PACKED, Case


def model(a, b):
    return {"T_u": lambda x1, x2, x3: a * dome(x1, x2, x3) ** b,
            "S+_d": lambda x1, x2, x3: b * x2 ** 2 * dome(x1, x2, x3),
            "T3F+": lambda x1, x2, x3: (x1 - x3) * dome(x1, x2, x3)}


def at_four(table):
    return table.evolve(model(1, 2), to_q2=4).value("T_u", -0.3, 0)


class SamplingTest(Case):
    def test_a_function_may_change_its_arguments(self) -> None:
        def squared(x1, x2, x3):
            x2 *= x2
            return x2
        for _ in range(2):
            self.close(self.grid.sample({"E_u": squared}).at_nodes("E_u"), self.grid.x2 ** 2, 1e-14)

    def test_refuses_values_that_are_not_at_the_nodes(self) -> None:
        self.refused("one for each", self.grid.sample, {"T_u": np.ones(3)})
        self.refused("Give a dict", self.table.evolve, dome, to_q2=2)

    def test_values_at_arrays_of_points(self) -> None:
        x1, x2 = np.array([[-0.3], [0.2], [0.9]]), np.array([0, 0.3])
        self.close(self.start.value("DT_u", x1, x2),
                   [[self.grid.weights(a, b) @ self.start.at_nodes("DT_u") for b in x2]
                    for a in x1[:, 0]], 1e-14)

    def test_a_batch_evolves_as_its_members_do(self) -> None:
        members = [BENCHMARK, model(1, 2), {}]
        for q2 in 0.8, 10:
            batch = self.table.evolve(members, to_q2=q2)
            singly = [self.table.evolve(one, to_q2=q2) for one in members]
            for name in "T_d", "T3F+", "H_u":
                self.close(batch.value(name, 0.2, 0.3),
                           [one.value(name, 0.2, 0.3) for one in singly], 1e-12)


class FoldedTest(Case):
    def setUp(self) -> None:
        super().setUp()
        self.folded = t3op.FoldedTable(FOLDED)

    def test_checks_can_be_turned_off(self) -> None:
        for given in model(0.5, 2), BENCHMARK:
            self.close(self.folded.predict(given, check=False), self.folded.predict(given), 1e-13)
        self.refused("breaks the symmetry", self.folded.predict, {"DT_u": dome})
        self.folded.predict({"DT_u": dome}, check=False)
        self.refused("flavour c", self.folded.predict, {"S+_c": dome, "S+_u": dome}, check=False)
        self.refused("two bases", self.folded.predict, {"S+_u": dome, "T_u": dome}, check=False)

    def test_a_batch_is_a_list_or_an_axis_of_parameters(self) -> None:
        a, b = np.random.default_rng(2).uniform(1, 3, (2, 5))
        for method in self.folded.predict, self.folded.may_miss:
            singly = [method(model(*p)) for p in zip(a, b)]
            self.close(method([model(*p) for p in zip(a, b)]), singly, 1e-13)
            for check in True, False:
                self.close(method(model(a[:, None], b[:, None]), check=check), singly, 1e-13)

    def test_the_jacobian_is_the_prediction_of_the_derivative(self) -> None:
        for a, b in (0.5, 2), (0, 1), (1e-9, 3):
            exact = self.folded.predict([
                {"T_u": lambda *x: dome(*x) ** b},
                {"T_u": lambda *x: a * dome(*x) ** b * np.log(dome(*x)),
                 "S+_d": lambda *x: x[1] ** 2 * dome(*x)}]).T
            self.close(self.folded.jacobian(lambda p: model(*p), [a, b]), exact, 1e-7)

    def test_the_plain_matrix_takes_values_at_its_nodes(self) -> None:
        function, x1, x2, x3 = self.folded.nodes
        self.close(self.folded.matrix @ np.where(function == "S+_u", dome(x1, x2, x3), 0),
                   self.folded.predict({"S+_u": dome}), 1e-13)

    def test_saves_a_copy_and_replaces_nothing_unasked(self) -> None:
        path = self.directory / "data.h5"
        self.folded.save(path)
        self.assertEqual(path.read_bytes(), FOLDED.read_bytes())
        self.refused("force=True", self.folded.save, path)
        self.folded.save(path, force=True)


class ProcessesTest(Case):
    def test_everything_survives_pickling(self) -> None:
        evolved = self.table.evolve_over(self.start, 1, 4)
        table, start, evolved, folded = pickle.loads(
            pickle.dumps([self.table, self.start, evolved, t3op.FoldedTable(FOLDED)]))
        self.close(evolved.at(3).at_nodes("T_u"),
                   table.evolve(start, to_q2=3).at_nodes("T_u"), 1e-13)
        self.close(folded.predict(BENCHMARK), t3op.FoldedTable(FOLDED).predict(BENCHMARK), 1e-15)

    def test_a_pickled_table_refuses_another_file_in_its_place(self) -> None:
        path = shutil.copyfile(CHEBYSHEV, self.directory / "table.h5")
        pickled = pickle.dumps(t3op.Table(path))
        shutil.copyfile(PACKED, path)
        self.refused("not the table that was pickled", pickle.loads, pickled)

    def test_forked_processes_read_one_open_table(self) -> None:
        context = multiprocessing.get_context("fork")
        results = context.SimpleQueue()
        children = [context.Process(target=lambda: results.put(at_four(self.table)))
                    for _ in range(3)]
        for child in children:
            child.start()
        for child in children:
            child.join()
            self.assertEqual(child.exitcode, 0)
        self.assertEqual([results.get() for _ in children], 3 * [at_four(self.table)])
