"""Runs scripts/examples/snowart26.py on exact pseudo-data, and asserts that it finds the truth.

The data are made up, in the layout of the real ones. The command line computes them from a model
file, so they owe nothing to the package's sampling or to the example's model.
"""

import io
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd

import t3op

EXAMPLE = Path(__file__).resolve().parents[1] / "examples/snowart26.py"
SETS = {
    "d2": "E143_d2 E155-1999_d2 E155_d2 HallA-2016_d2 HERMES_d2 SANE_d2 RQCD_d2_ud".split(),
    "g2": ("E143.p E143.d E154.n E155-29.p E155-32.p E155-38.p E155-29.d E155-32.d E155-38.d"
           " HERMES HallA-2016-4.He3 HallA-2016-5.He3").split()}
COUPLING = t3op.Coupling.nnlo(0.118, 91.1876**2, [1.4**2, 4.75**2])
TRUTH = [7.8, 1.5, 8.6, 1.6, 1.9, 7.0, 6.5, 1.5, 2.2, 6.9, -1.6, -5.9, -5.8, -2.4, -2.1, -15,
         2.0, 9.5, 6.9, 7.7, 6.1, -3.1, 5.4, 4.4]
TARGETS = {100: "p", 101: "n", 102: "5/18*(up+down+strange+charm+bottom)", 2: "up", 1: "down"}
PARTONS = [anti + quark for anti in ("", "anti-") for quark in ("up", "down", "strange")]


def write_model(p):
    lines = [f"shape = (x1^2 + x2^2 + x3^2)^{p[3]} * (1 - x2^2)^{p[1]}",
             f"quark = shape * (1 - x1^2)^{p[0]} * (1 - x3^2)^{p[2]}",
             f"gluon = shape * ((1 - x1^2) * (1 - x3^2))^{(p[0] + p[2]) / 2}",
             f"T3F+ = {p[22]} * gluon * (x1 - x3)", f"T3F- = {p[23]} * gluon"]
    for q, i in zip("uds", (4, 10, 16)):
        lines += ["S+_{} = quark * ({} + ({}) * x1^2 + ({}) * x1 * x3 + ({}) * x3^2)".format(
            q, *p[i:]), "S-_{} = quark * ({} * x1 + ({}) * x3)".format(q, *p[i + 4:])]
    Path("truth.model").write_text("\n".join(lines))


def observe(rows):
    rows.drop(columns="factor", errors="ignore").to_csv("rows.csv", index=False)
    return pd.read_csv(io.StringIO(t3op.run(
        "observe", observables="rows.csv", model="truth.model", table=t3op.Table("compact").path,
        **COUPLING.options(1)))).value


def write_clone(chance):
    points = pd.DataFrame([
        {"set": name, "observable": observable, "id": chance.choice(list(TARGETS)),
         "x": chance.uniform(0.03, 0.8) if observable == "g2" else None,
         "q2": 1.5 if row == 0 else chance.uniform(2, 20), "factor": chance.uniform(0.5, 2)}
        for observable, names in SETS.items() for name in names
        for row in range(11 if observable == "g2" else 3)])
    values = points.factor * observe(points.assign(target=points.id.map(TARGETS)))
    points["name"] = points.set + "." + points.groupby("set").cumcount().astype(str)
    is_cut = (points.q2 < 2) | (points.name == "E143_d2.2")
    points["value"] = np.where(is_cut, 1, values)  # The points that the fit must cut are far off.
    for (name, observable), own in points.groupby(["set", "observable"]):
        table = pd.DataFrame({
            "Point id": own.name, "process id": own.id, "<Q>[GeV]": np.sqrt(own.q2), "<x>": own.x,
            "xSec": own.value, "Uncorr.Err.0": 3e-5, "Uncorr.Err.1": 4e-5,
            "Th.Factor": own.factor}).dropna(axis=1)
        folder = Path("clone/DataLib", {"d2": "D2_moment", "g2": "G2"}[observable])
        folder.mkdir(parents=True, exist_ok=True)
        (folder / f"{name}.csv").write_text(
            f"Name,{name}\nProcess type,{observable.upper()}\nList of points\n"
            + ",".join(table.columns) + ",FiducialCuts,\n"
            + table.to_csv(index=False, header=False))
    return (~is_cut).sum()


def write_sidis(chance):
    terms = pd.DataFrame([
        {"point": point, "observable": ["sivers", "g1t"][point % 2], "target": parton, "x": x,
         "q2": chance.uniform(2, 100), "weight": chance.normal(), "offset": chance.normal()}
        for point, x in enumerate(chance.uniform(0.03, 0.6, 40)) for parton in PARTONS])
    terms.to_csv("terms.csv", index=False)
    sums = (terms.weight * observe(terms.drop(columns=["offset"])) + terms.offset).groupby(
        terms.point).sum()
    pd.DataFrame({"measured": sums, "error": 5e-5, "set": "made up", "normalisation": 0.03}
                 )[::-1].to_csv("points.csv")
    return len(sums)


def main():
    write_model(TRUTH)
    chance = np.random.default_rng(7)
    count = write_clone(chance) + write_sidis(chance)
    subprocess.run([sys.executable, EXAMPLE, "clone", "--replicas=8", "--table=compact", "--sidis",
                    "terms.csv", "points.csv"], check=True, stdout=subprocess.DEVNULL)
    result = t3op.load("fit.h5")
    np.testing.assert_allclose([result.measured.size, result.chi2], [count, 0], atol=0.01)
    np.testing.assert_allclose(list(result.parameters.values()), TRUTH, rtol=1e-3)
    replicas = np.array(list(result.replicas.values()))
    np.testing.assert_array_less(abs(replicas.mean(1) - TRUTH), 2 * replicas.std(1))
    np.testing.assert_array_less(10_000, Path("fit.png").stat().st_size)


if __name__ == "__main__":
    main()
