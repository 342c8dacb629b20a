"""Writes the copies of folded.h5 and small-curves.h5 that test_damage.c opens."""

import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path

import h5py
import numpy as np

from t3op.files.writer import write_checked

TABLE, CURVES = "folded.h5", "small-curves.h5"


@contextmanager
def edited(source, path):
    shutil.copyfile(source, path)
    with h5py.File(path, "r+") as file:
        yield file


def parts(path):
    with h5py.File(path) as file:
        texts = {name: np.asarray(value).astype(bytes).item().decode()
                 for name, value in file.attrs.items() if name not in ("_jHDF", "metadata_crc32c")}
        return texts, {line.split()[0]: file[line.split()[0]][()]
                       for line in texts["contents"].splitlines()}


def rewrite(path, original, attributes=(), datasets=()):
    """With valid checksums. What is given as None is left out."""
    texts, arrays = ({name: value for name, value in {**old, **dict(new)}.items()
                      if value is not None} for old, new in zip(original, (attributes, datasets)))
    write_checked(path, texts["format"], texts, arrays, int(texts["format_version"]))


def copy_with_h5py(path, **options):
    texts, arrays = parts(TABLE)
    with h5py.File(TABLE) as old, h5py.File(path, "w") as new:
        new.attrs.update(old.attrs)
        new.attrs["contents"] = texts["contents"]  # Now of variable length.
        for name, values in arrays.items():
            new.create_dataset(name, data=values, **options)


def write_readable():
    for name, options in {"repacked": "", "compressed": "-f SHUF -f GZIP=4 -f FLET",
                          "latest": "--latest", "user block": "-u block -b 512"}.items():
        Path("block").write_bytes(bytes(512))
        subprocess.run(["h5repack", *options.split(), TABLE, f"read/{name}.h5"], check=True)
    copy_with_h5py("read/h5py.h5")
    rewrite("read/from Python.h5", parts(TABLE))
    rewrite("read/later release.h5", parts(TABLE), {"new": "1", "newer": "2"}, {"new": [1]})
    for source in (TABLE, CURVES, "read/repacked.h5", "read/later release.h5"):
        with edited(source, f"read/annotated {Path(source).name}") as file:
            file.attrs.update(author="Jäger", runs=[1, 2], none=h5py.Empty("f"), link=file.ref,
                              a=1, b=2.5, c="c", d="d", e="e", f=True, **{"x" * 300: "long"})
            file["nodes/mine"] = [1]
    with edited(TABLE, "read/with a name like ours.h5") as file:
        file.attrs.update(grid_note="mine", author="me")


def write_refused():
    with edited(TABLE, "refused/fail their checksum.h5") as file:
        file.attrs["from_q2"] = "2.0"
    with edited(TABLE, "refused/matrix fails its checksum.h5") as file:
        file["matrix"][0, 0] += 1
    with edited(TABLE, "refused/is missing.h5") as file:
        del file["offset"]
    with edited(TABLE, "refused/q2 has another type.h5") as file:
        file["q2"] = file.pop("q2")[()].astype(">f8")
    h5py.File("refused/not one of t3op's.h5", "w").close()
    copy_with_h5py("refused/compressed with a filter.h5", compression="lzf")
    rewrite("refused/newer format version 4.h5", parts(TABLE), {"format_version": "4"})
    rewrite("refused/offset is missing.h5", parts(TABLE), datasets={"offset": None})
    rewrite("refused/don't fit its grid.h5", parts(TABLE), {"grid_crowding": "0.1"})
    Path("refused/Git LFS pointer.h5").write_text("version https://git-lfs.github.com/spec/v1\n")


def forgeries(texts, arrays):
    for name in texts:
        if not name.startswith(("table:", "format", "co")):
            yield from (({name: value}, {}) for value in (None, "", "-1", "1e300", "64 64", "g2"))
    for name, values in arrays.items():
        if not name.startswith("curves/") or name.split("/")[1] in ("sivers", "d2", "xg2"):
            yield {}, {name: None}
            yield {}, {name: np.concatenate([values, values])}
            if values.dtype.kind == "i":
                yield from (({}, {name: changed}) for changed in
                            (values + 1, values - 1, values * 2, values | 0x7FFFFFF0))
            elif values.dtype.kind == "f":
                yield from (({}, {name: values * factor}) for factor in (0, np.nan))


def write_forged():
    for source in (TABLE, CURVES):
        original = parts(source)
        for number, changes in enumerate(forgeries(*original)):
            rewrite(f"forged/{number} {source}", original, *changes)


if __name__ == "__main__":
    for directory in ("read", "refused", "forged"):
        Path(directory).mkdir()
    write_readable()
    write_refused()
    write_forged()
