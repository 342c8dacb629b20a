"""Measures t3op beside its baselines, and prints a Markdown table. Run it on an idle machine."""

import argparse
import dataclasses
import json
import os
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from . import (commands, evolution, generation, openblas, package, packing, programs, report,
               tmd, waiting)
from .bench import Bench

# Those that make tables come first, so that the others find them in the cache.
GROUPS: dict[str, Callable[[Bench], Iterator[report.Row]]] = {
    group.__name__: group
    for group in (generation.generate, generation.product, evolution.compact, evolution.standard,
                  evolution.fit, evolution.value, evolution.load, waiting.once, waiting.scales,
                  commands.commands, commands.t3evol, commands.resample, package.python,
                  tmd.sums, tmd.curves, packing.packing, generation.fine, packing.packing_fine,
                  generation.growth)}
LONG_GROUPS = ("fine", "packing_fine", "growth")
PLAIN_RELEASES = (17, 25)


def parse() -> argparse.Namespace:
    peer = json.loads((programs.PROJECT / "peers.json").read_text())
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    add = parser.add_argument
    add("groups", nargs="*", metavar="GROUP",
        help=f"any of {', '.join(GROUPS)} (default: all but {', '.join(LONG_GROUPS)})")
    add("--quick", action="store_true", help="every group on tiny tables, to see that it runs")
    add("--cache", type=Path, metavar="DIR", default=programs.ROOT / "target/benchmark-tables",
        help="where tables are kept between runs (default: target/benchmark-tables)")
    add("--json", type=Path, metavar="FILE", help="save the rows and every sample")
    for release in PLAIN_RELEASES:
        add(f"--jdk{release}", type=Path, metavar="DIR",
            default=os.environ.get(f"JDK{release}_HOME") or programs.find_jdk(release),
            help=f"for the rows with no flag (default: $JDK{release}_HOME, or in /usr/lib/jvm)")
    add("--honeycomb2-stored-ms", type=float, metavar="MS", default=peer["honeycomb2_stored_ms"],
        help="its time to apply a stored operator (default: %(default)s)")
    add("--honeycomb2-direct-s", type=float, metavar="S", default=peer["honeycomb2_direct_s"],
        help="its time for a direct evolution (default: %(default)s)")
    add("--snowflake-s", type=float, metavar="S", default=peer["snowflake_s"],
        help="its time for an evolution (default: %(default)s)")
    add("--plot", nargs=2, metavar=("CSV", "PNG"),
        help="only draw error against time, from the columns code, mode, error and seconds")
    options = parser.parse_args()
    for group in options.groups:
        if group not in GROUPS:
            parser.error(f"there is no group '{group}'. Choose from {', '.join(GROUPS)}.")
    options.jdks = {n: jdk for n in PLAIN_RELEASES if (jdk := getattr(options, f"jdk{n}"))}
    for release, jdk in options.jdks.items():
        if not programs.is_jdk(jdk, release):
            parser.error(f"{jdk} is not a JDK {release}. Give its home with --jdk{release}.")
    return options


def describe(bench: Bench, version: str, products: str) -> list[str]:
    facts = [report.hardware(),
             f"{version}, {products} products, on {programs.java_version(programs.JAVA)}",
             openblas.describe()]
    for release in PLAIN_RELEASES:
        jdk = bench.plain_jdks.get(release)
        facts.append(f"With no flag: {programs.java_version(jdk / 'bin/java')}" if jdk else
                     f"No JDK {release} was found, so its rows are skipped; see --jdk{release}")
    if bench.quick:
        facts.append("A quick run on tiny tables: the figures mean nothing")
    return facts


def measure(options: argparse.Namespace, version: str) -> None:
    options.cache.mkdir(parents=True, exist_ok=True)
    products = programs.java_main("ProductsName").strip()
    bench = Bench(options.quick, options.cache.resolve(), options.jdks,
                  prepared_bytes_an_entry=4 if products == "vector" else 8,
                  honeycomb2_stored_seconds=options.honeycomb2_stored_ms / 1000,
                  honeycomb2_direct_seconds=options.honeycomb2_direct_s,
                  snowflake_seconds=options.snowflake_s)
    facts = describe(bench, version, products)
    print(report.heading(facts), flush=True)
    rows = []
    for name in options.groups or [g for g in GROUPS if options.quick or g not in LONG_GROUPS]:
        start = time.monotonic()
        for row in GROUPS[name](bench):
            print(report.line(row.cells()), flush=True)
            rows.append({"group": name, **dataclasses.asdict(row), "ratio": row.ratio()})
        programs.note(f"{name} took {time.monotonic() - start:.0f} s")
        if options.json:
            raw = {"facts": facts, "rows": rows, "samples": bench.samples}
            options.json.write_text(json.dumps(raw, indent=1) + "\n")


def main() -> None:
    options = parse()
    version = programs.build()
    if options.plot:
        programs.java_main("ErrorAgainstTime", *options.plot)
    else:
        measure(options, version)


if __name__ == "__main__":
    main()
