"""Adds the jar and the packed tables, which Maven builds, to the package of pyproject.toml."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
# A source archive has the Java project inside it.
ROOT = HERE / "java" if (HERE / "PKG-INFO").is_file() else HERE.parent.parent
# setuptools puts the files of this directory whose names start with LICENSE into the metadata.
LICENCES = {"LICENSE": "LICENSE", "THIRD-PARTY-NOTICES.txt": "LICENSE-THIRD-PARTY-NOTICES.txt"}
JAVA_SOURCES = [*LICENCES, ".mvn/*", "pom.xml", "*/pom.xml", "*/src/main/**/*",
                "generator/src/assembly/*", "generator/src/dist/**/*"]
BUNDLED = {
    "t3op.jar": "generator/target/t3op.jar",
    "launcher": "generator/src/dist/bin/t3op",
    "compact.h5": "tables/target/classes/org/t3op/tables/table.h5",
    "standard.h5": "tables/target/classes/org/t3op/tables/standard.h5",
}


class BuildWithMaven(build_py):  # type: ignore[misc]
    def run(self) -> None:
        package = Path(self.build_lib, "t3op")
        shutil.rmtree(package, ignore_errors=True)
        super().run()
        if getattr(self, "editable_mode", False):  # The checkout builds its own jar when needed.
            return
        maven = shutil.which("mvn")
        if not maven:
            raise SystemExit("Building t3op needs Maven and a JDK 17 or later. Install them, as"
                             " with conda install -c conda-forge maven, or install a built wheel.")
        subprocess.run([maven, "-B", "-q", "-pl", "tables", "-am", "-Dquick", "-Dmaven.test.skip",
                        "package"], cwd=ROOT, check=True)
        (package / "bundled").mkdir()
        for name, source in BUNDLED.items():
            shutil.copyfile(ROOT / source, package / "bundled" / name)


class ArchiveWithJava(sdist):  # type: ignore[misc]
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        for pattern in JAVA_SOURCES:
            for source in filter(Path.is_file, ROOT.glob(pattern)):
                copy = Path(base_dir, "java", source.relative_to(ROOT))
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(source, copy)


if not (ROOT / "pom.xml").is_file():
    raise SystemExit("t3op builds from its repository or its source archive. Use pip install on"
                     " scripts/python in a clone.")
for licence, copy_name in LICENCES.items():
    shutil.copyfile(ROOT / licence, HERE / copy_name)

setup(cmdclass={"build_py": BuildWithMaven, "sdist": ArchiveWithJava},
      options={"build": {"build_base": "target"}})
