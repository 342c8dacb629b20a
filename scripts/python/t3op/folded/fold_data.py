"""Folds a data set, by way of the t3op program and the cache."""

from __future__ import annotations

import hashlib
import json
import shutil
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..program import cache
from ..program import commands
from ..coupling.coupling import Coupling, as_coupling
from ..errors import BadInput, require, warn
from ..files.checked import FilePath
from .data import as_files
from .table import FoldedTable
from ..tables.table_file import TableFile, as_table


def fold(data: Any, table: TableFile | FilePath = "standard", coupling: Coupling | None = None, *,
         from_q2: float = 1, above_threshold: bool = False,
         columns: Mapping[str, str] | None = None, set: Mapping[str, object] | None = None,
         targets: Mapping[Any, str] | None = None, where: str | Sequence[str] = ()) -> FoldedTable:
    """Folds the evolution from from_q2 and a list of observables into one matrix.

    data is a file, a list of files, a list of dicts, a dict of columns or a DataFrame. The last
    four are the command line's --column, --set, --define-target and --where, as in
    columns={"q": "<Q>[GeV]"}, set={"observable": "g2"}, targets={100: "p"} and where="q2>=2".
    The result is cached, so only the first call takes time and needs Java.
    """
    opened = as_table(table)
    files = as_files(data)
    options = [
        *(f"--column={name}={source}" for name, source in (columns or {}).items()),
        *(f"--set={name}={value}" for name, value in (set or {}).items()),
        *(f"--define-target={name}={value}" for name, value in (targets or {}).items()),
        *(f"--where={cut}" for cut in ([where] if isinstance(where, str) else where)),
        *commands.as_options({**as_coupling(coupling).options(from_q2),
                             "above_threshold": above_threshold})]
    contents = [(path.name, _read(path)) for path in files]
    key = (commands.fingerprint(), opened.attributes["metadata_crc32c"], options, contents)

    def write(entry: Path) -> None:
        output = commands.capture([
            "fold", *(f"--observables={path}" for path in files), f"--table={opened.path}",
            *options, f"--output={entry / 'folded.h5'}"])
        require(contents == [(path.name, _read(path)) for path in files],
                "The data changed while they were being folded. Fold again.")
        (entry / "warnings.json").write_text(json.dumps(output.warnings))

    def read(entry: Path) -> FoldedTable:
        messages = json.loads((entry / "warnings.json").read_text())
        folded = FoldedTable(entry / "folded.h5")
        for message in messages:
            if message not in folded.warnings:
                folded.warnings.append(message)
                warn(message)
        return folded

    # The weights of a linear observable are in further files, which the key knows nothing of.
    texts = [*(content for _, content in contents), repr(set).encode()]
    if not any(b"linear" in text.replace(b"\0", b"").lower() for text in texts):
        return cache.remember(key, write, read)
    with tempfile.TemporaryDirectory() as work:
        write(Path(work))
        result = hashlib.sha256(Path(work, "folded.h5").read_bytes()).hexdigest()
        return cache.remember((key, result), lambda entry: [
            shutil.copy(file, entry) for file in Path(work).iterdir()], read)


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise BadInput(f"Can't read {path}: {error.strerror}. Check the path.") from error
