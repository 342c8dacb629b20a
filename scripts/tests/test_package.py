"""The package's layers, and what it shows to a user."""

import ast
import graphlib
import importlib.util
import inspect
import unittest
from pathlib import Path

import t3op

PACKAGE = Path(t3op.__file__).parent
LAYERS = ["errors", "arrays", "files", "program", "coupling", "hexagon", "tables", "folded",
          "curves", "evolution", "analysis"]
RELEASED = """BadInput Coupling Curve EvolvedFunctions FoldedTable Functions Grid Model ProgramError
    T3opWarning Table export fold generate run BACKWARD_LIMIT CORNERS FLAVOURS FORMAT_VERSION
    FORWARD_LIMIT NAMES OTHER_BASIS RELATIONS ROUNDING SIGNS STORED SYMMETRIES crc32c Floats Ints
    Relations Segment Words""".split()


def imports():
    """For each module, those of the package that it imports, wherever in it that stands."""
    files = {".".join(file.relative_to(PACKAGE.parent).with_suffix("").parts): file
             for file in PACKAGE.rglob("*.py")}

    def module(name):
        return next((own for own in (name, name + ".__init__") if own in files), None)

    graph = {}
    for name, file in files.items():
        graph[name] = set()
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                base = importlib.util.resolve_name("." * node.level + (node.module or ""),
                                                   name.rpartition(".")[0])
                graph[name] |= {module(f"{base}.{one.name}") or module(base) for one in node.names}
            elif isinstance(node, ast.Import):
                graph[name] |= {module(one.name) for one in node.names}
        graph[name].discard(None)
    return graph


class PackageTest(unittest.TestCase):
    def test_imports_go_down_the_layers(self):
        for name, others in imports().items():
            if name not in ("t3op.__init__", "t3op.__main__"):
                for other in others:
                    self.assertGreaterEqual(*(LAYERS.index(own.split(".")[1])
                                              for own in (name, other)), f"{name} imports {other}")

    def test_modules_have_no_cycles(self):
        order = list(graphlib.TopologicalSorter(imports()).static_order())
        self.assertLess(order.index("t3op.errors"), order.index("t3op.__init__"))

    def test_released_names_import_but_only_those_for_users_complete(self):
        names = {}
        exec("from t3op import *", names)
        self.assertLessEqual(set(RELEASED), set(names))
        self.assertLessEqual({"fit", "fold", "fold_curves", "load", "Table"}, set(dir(t3op)))
        self.assertTrue(set(dir(t3op)).isdisjoint(["crc32c", "Floats", "SIGNS", *LAYERS]))

    def test_every_public_object_says_what_it_is(self):
        silent = []
        for name in dir(t3op):
            thing = getattr(t3op, name)
            if not (inspect.isclass(thing) or inspect.isroutine(thing) or inspect.ismodule(thing)):
                continue
            if not thing.__doc__:
                silent.append(name)
            if inspect.isclass(thing) and thing.__repr__ is object.__repr__:
                silent.append(f"repr({name})")
            silent += [f"{name}.{member}" for member in dir(thing)
                       if not member.startswith("_") and not issubclass(
                           thing if inspect.isclass(thing) else object, BaseException)
                       and not inspect.getdoc(getattr(thing, member))]
        self.assertEqual(silent, [])
