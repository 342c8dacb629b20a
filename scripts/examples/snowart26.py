"""Repeats SnowART26, a published global fit of the twist-3 functions. It writes fit.h5 and fit.png.

    git clone https://github.com/VladimirovAlexey/artemide-DataProcessor
    python snowart26.py artemide-DataProcessor [--sidis terms.csv points.csv]
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd

import t3op

D2 = "E143_d2 E155-1999_d2 E155_d2 HallA-2016_d2 HERMES_d2 SANE_d2 RQCD_d2_ud".split()
G2 = ("E143.p E143.d E154.n E155-29.p E155-32.p E155-38.p E155-29.d E155-32.d E155-38.d HERMES"
      " HallA-2016-4.He3 HallA-2016-5.He3").split()
NNLO = t3op.Coupling.nnlo(0.118, 91.1876**2, [1.4**2, 4.75**2])
# The published fit: four exponents, six coefficients for each quark, and two for the gluons.
START = dict(zip(["a1", "a2", "a3", "ar", *(q + i for q in "uds" for i in "012345"), "g+", "g-"], [
    8.36294, 1.65213, 8.34495, 1.70699, 1.75156, 7.61401, 6.16115, 1.63741, 2.37191, 7.28985,
    -1.72824, -5.57106, -6.26536, -2.62078, -2.33708, -16.3945,
    1.94687, 10.1587, 7.30857, 7.32376, 6.55848, -2.90664, 5.91184, 4.16807]))
BOUNDS = dict(zip(START, [(1, 10), (0.1, 10), (1, 10), (-0.95, 10), *20 * [(-50, 50)]]))

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("clone", type=Path)
parser.add_argument("--sidis", nargs=2, metavar=("TERMS", "POINTS"), help="see docs/tmd.md")
parser.add_argument("--replicas", type=int, default=300)
parser.add_argument("--table", default="standard")
options = parser.parse_args()

data = t3op.fold(
    [options.clone / f"DataLib/{kind}/{name}.csv"
     for kind, names in [("D2_moment", D2), ("G2", G2)] for name in names], options.table, NNLO,
    columns={"observable": "Process type", "target": "process id", "q": "<Q>[GeV]", "x": "<x>",
             "factor": "Th.Factor"}, where=["q2>=2", "Point id!=E143_d2.2"],
    targets={100: "p", 101: "n", 102: "5/18*(up+down+strange+charm+bottom)", 2: "up", 1: "down"})
rows = data.to_frame()
data = data.with_columns(measured=rows.xSec, set=[Path(f).stem for f in rows.file], normalisation=0,
                         error=(rows.filter(like="Uncorr.Err") ** 2).sum(axis=1) ** 0.5)
if options.sidis:
    sidis = t3op.fold(options.sidis[0], options.table, NNLO, sum_by="point",
                      columns={"factor": "weight", "offset": "offset"})
    points = pd.read_csv(options.sidis[1], index_col="point").loc[sidis.column("point")]
    data = t3op.stack([data, sidis.with_columns(points)])

x1, x2, x3 = data.grid.x1, data.grid.x2, data.grid.x3
logs = np.log([1 - x1**2, 1 - x2**2, 1 - x3**2, x1**2 + x2**2 + x3**2])
even, odd = np.array([x1**0, x1**2, x1 * x3, x3**2]), np.array([x1, x3])


def model(a1: float, a2: float, a3: float, ar: float, **c: float) -> t3op.Model:
    """The functions at 1 GeV^2, by their values at the grid's nodes."""
    quark, gluon = np.exp([[a1, a2, a3, ar], [(a1 + a3) / 2, a2, (a1 + a3) / 2, ar]] @ logs)
    return {**{f"S+_{q}": quark * ([c[q + i] for i in "0123"] @ even) for q in "uds"},
            **{f"S-_{q}": quark * ([c[q + i] for i in "45"] @ odd) for q in "uds"},
            "T3F+": c["g+"] * gluon * (x1 - x3), "T3F-": c["g-"] * gluon}


blind = [] if options.sidis else ["u4", "u5", "d4", "d5", "s4", "s5", "g-"]  # g2 sees none of them.
result = t3op.fit(data, model, START, bounds=BOUNDS, fixed=blind, measured="measured",
                  errors="error", normalisation="normalisation", sets="set", relative_to="data",
                  replicas=options.replicas, seed=1)
print(result, *(f"chi2 of {kind}: {chi2:.2f}"
                for kind, chi2 in result.chi2_by("observable").items()), sep="\n")
result.save("fit.h5", force=True)
result.plot_data(by="set").savefig("fit.png")
