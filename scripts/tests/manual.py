"""Runs a page's python blocks in order. A text block that follows one is what it must print.

A block that starts with "python jax" needs JAX, and runs only if --jax follows the page.
"""

import contextlib
import io
import re
import sys
import warnings
from pathlib import Path

import t3op

BLOCK = re.compile(r"^```python( jax)?\n(.*?)^```\n(?:\n```text\n(.*?)^```)?",
                   re.DOTALL | re.MULTILINE)


def main(page: Path, with_jax: bool) -> None:
    warnings.simplefilter("error", t3op.T3opWarning)
    names, faults = {}, []
    for needs_jax, code, expected in BLOCK.findall(page.read_text(encoding="utf-8")):
        if needs_jax and not with_jax:
            continue
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec(code, names)
        if printed.getvalue() != expected:
            faults.append(f"{page}:\n{code}\nprints\n{printed.getvalue()}\nand not\n{expected}")
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main(Path(sys.argv[1]), "--jax" in sys.argv[2:])
