"""Predicts the proton's asymmetries A2 of HERMES and A-perp of E143 and E155, with no fit.

    git clone https://github.com/QCDHUB/database
    git clone https://github.com/QCDHUB/JAM15
    git clone https://github.com/QCDHUB/JAMpol25
    python asymmetries.py database JAM15 JAMpol25

The first has the data, the second the twist-2 g1 and g2, and the third F2 and FL. Twist 3 is the
central model of SnowART26. It needs t3op, pandas with openpyxl, and SciPy.
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.interpolate import RectBivariateSpline

import t3op
from t3op import Floats

SETS = {10008: "HERMES A2", 10023: "E143 A-perp", 10028: "E155 A-perp"}
COUPLING = t3op.Coupling.nnlo(0.118, 91.1876**2, [1.4**2, 4.75**2])
MASS = 0.938


def snowart26(x1: Floats, x2: Floats, x3: Floats) -> dict[str, Floats]:
    """The functions at 1 GeV^2 that g1 and g2 depend on."""
    shape = (x1**2 + x2**2 + x3**2) ** 1.70699 * (1 - x2**2) ** 1.65213
    quark = (1 - x1**2) ** 8.36294 * (1 - x3**2) ** 8.34495 * shape
    gluon = ((1 - x1**2) * (1 - x3**2)) ** 8.353945 * shape
    return {"S+_u": quark * (1.75156 + 7.61401 * x1**2 + 6.16115 * x1 * x3 + 1.63741 * x3**2),
            "S+_d": -quark * (1.72824 + 5.57106 * x1**2 + 6.26536 * x1 * x3 + 2.62078 * x3**2),
            "S+_s": quark * (1.94687 + 10.1587 * x1**2 + 7.30857 * x1 * x3 + 7.32376 * x3**2),
            "T3F+": 5.91184 * gluon * (x1 - x3)}


def read_data(clone: Path) -> pd.DataFrame:
    """The points with Q^2 >= 2 GeV^2 and W^2 >= 4 GeV^2."""
    data = pd.concat([pd.read_excel(clone / f"pidis/expdata/{number}.xlsx").assign(set=name)
                      for number, name in SETS.items()], ignore_index=True)
    data = pd.DataFrame({
        "set": data.set, "observable": data.obs.map({"A2": "a2", "Ape": "a-perp"}),
        "target": data.target, "x": data.X, "q2": data.Q2, "beam": data.Elab,
        "measured": data.value, "error": np.sqrt((data.filter(regex="_u$") ** 2).sum(axis=1))})
    return data[(data.q2 >= 2) & (MASS**2 + data.q2 * (1 / data.x - 1) >= 4)]


def read_set(directory: Path, codes: list[int], data: pd.DataFrame) -> list[Floats]:
    """Member 0 of an LHAPDF set that has one subgrid, at the data's points, by cubic splines."""
    lines = (directory / f"{directory.name}_0000.dat").read_text().split("---")[1].splitlines()
    x, q, columns = (np.array(line.split(), float) for line in lines[1:4])
    values = np.loadtxt(lines[4:]).reshape(x.size, q.size, columns.size)
    return [RectBivariateSpline(x, np.log(q**2), values[..., list(columns).index(code)])
            .ev(data.x, np.log(data.q2)) for code in codes]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    for name in ("database", "JAM15", "JAMpol25"):
        parser.add_argument(name, type=Path, help=f"a clone of QCDHUB/{name}")
    parser.add_argument("--table", default="standard")
    options = parser.parse_args()

    data = read_data(options.database)
    g1, g2 = read_set(options.JAM15 / "JAM15_g1g2_proton_nlo", [967, 970], data)
    f2, fl = read_set(options.JAMpol25 / "jlab12/data/JAM25-STF_proton", [908, 909], data)
    transverse = (1 + 4 * MASS**2 * data.x**2 / data.q2) * f2 - fl
    data = data.assign(f1=transverse / (2 * data.x), r=fl / transverse, g1_twist2=g1, g2_twist2=g2)

    folded = t3op.fold(data, options.table, COUPLING, target_mass=True)
    grid = folded.grid
    predictions = {"twist 2 alone": folded.offset,
                   "with twist 3": folded.predict(snowart26(grid.x1, grid.x2, grid.x3))}
    chi2 = pd.DataFrame({"points": 1, **{title: ((theory - data.measured) / data.error) ** 2
                                         for title, theory in predictions.items()}})
    print(chi2.groupby(data.set, sort=False).sum().to_string(float_format="%.2f"))


if __name__ == "__main__":
    main()
