"""Exporting a fit's result, and inputs that know their scale and coupling."""

import numpy as np

import t3op
from fit_cases import COUPLING, FitCase, linear


def values(path):
    """Those of a member, without the lines of knots and partons."""
    blocks = path.read_text().split("---\n")[1:-1]
    return np.concatenate([np.loadtxt(block.splitlines()[3:]).ravel() for block in blocks])


class ExportTest(FitCase):
    def member(self, name, number):
        return values(self.directory / name / f"{name}_{number:04}.dat")

    def test_a_result_brings_its_replicas_scale_and_coupling(self):
        data = t3op.fold({"observable": "g2", "target": ["p", "n"], "x": 0.3, "q2": 1.9},
                         self.table, COUPLING, from_q2=1.5)
        result = t3op.fit(data, linear, {"a": 1, "b": 1}, measured=[0.1, 0.2], errors=0.05,
                          replicas=2, seed=1)
        t3op.export("sivers", result, self.directory / "Fit", 1.5, 1.9)
        t3op.export("sivers", [linear(0, 0), result.input(1)], self.directory / "Plain", 1.5, 1.9,
                    table=self.table, coupling=COUPLING, from_q2=1.5)
        self.close(self.member("Fit", 2), self.member("Plain", 2), 1e-6)
        self.close(2 * self.member("Fit", 0), self.member("Fit", 1) + self.member("Fit", 2), 1e-6)

        result.save(self.directory / "fit.h5")
        again = {"observable": "sivers", "to_q2": [1.5, 1.9], "output": self.directory / "Again"}
        self.refused("no preset.*table=", t3op.run, "export", self.directory / "fit.h5", **again)
        said = self.warnings_of(t3op.run, "export", self.directory / "fit.h5", **again,
                                table=self.table, from_q2=1, dry_run=True)
        self.assertTrue(any("1.5" in message for message in said), said)

    def test_evolved_functions_go_on_from_where_they_are(self):
        evolved = self.table.evolve(linear(1, 2), to_q2=1.5, coupling=COUPLING)
        for name, start, known in [("On", evolved, {}),
                                   ("All", linear(1, 2), {"coupling": COUPLING})]:
            t3op.export("sivers", start, self.directory / name, 1.5, 1.9, table=self.table, **known)
        self.close(self.member("On", 0), self.member("All", 0), 1e-4)

    def test_too_many_replicas_are_refused_before_they_are_sampled(self):
        self.refused("at most 9999", t3op.export, "sivers", [linear(1, 2)] + 9999 * [None],
                     self.directory / "Set", 1, 2, table=self.table)
