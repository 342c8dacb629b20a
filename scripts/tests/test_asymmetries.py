"""The example that predicts measured asymmetries, on made-up files in the same layout."""

import subprocess
import sys

import numpy as np
import pandas as pd

from cases import CHEBYSHEV, ROOT, Case

X, Q2 = 0.4, 3
GAMMA_SQUARED = 4 * 0.938**2 * X**2 / Q2


def write_set(directory, values):
    """A set whose functions are constant."""
    directory.mkdir(parents=True)
    rows = 16 * [" ".join(map(str, values.values()))]
    (directory / f"{directory.name}_0000.dat").write_text("\n".join([
        "Format: lhagrid1", "---", "0.01 0.1 0.5 1", "1 2 3 4", " ".join(map(str, values)), *rows,
        "---"]))


class AsymmetriesTest(Case):
    def test_a_point_two_errors_off_gives_four(self):
        # With F1 = 0.3 and R = 0.2, these g1 and g2 have known asymmetries.
        transverse = 2 * X * 0.3
        write_set(self.directory / "g/JAM15_g1g2_proton_nlo", {950: 7, 967: 0.1, 970: -0.04})
        write_set(self.directory / "f/jlab12/data/JAM25-STF_proton",
                  {908: 1.2 * transverse / (1 + GAMMA_SQUARED), 909: 0.2 * transverse})
        folder = self.directory / "data/pidis/expdata"
        folder.mkdir(parents=True)
        for number, name, value in [(10008, "A2", 0.086648728), (10023, "Ape", -0.006156450),
                                    (10028, "Ape", -0.006156450)]:
            pd.DataFrame({"Elab": 5.9, "X": [X, X, 0.9], "Q2": [Q2, 1, Q2], "obs": name,
                          "target": "p", "value": value + 0.01, "stat_u": 0.003, "syst_u": 0.004,
                          "norm_c": 1}).to_excel(folder / f"{number}.xlsx", index=False)

        printed = subprocess.run(
            [sys.executable, ROOT / "scripts/examples/asymmetries.py", "data", "g", "f", "--table",
             CHEBYSHEV], cwd=self.directory, check=True, capture_output=True, text=True).stdout

        table = np.array([line.split()[-3:] for line in printed.splitlines()[-3:]], float)
        self.assertEqual(table[:, :2].tolist(), 3 * [[1, 4]])
        self.assertTrue((table[:, 2] != 4).all())
