import ast
import sys

from tests.locations import ROOT


def test_the_core_imports_only_itself_and_the_standard_library():
    imported = set()
    for path in (ROOT / "certify" / "core").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                imported.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                imported.add(node.module)
    outside = {name.split(".")[0] for name in imported if not name.startswith("certify.core")}
    assert outside
    assert outside <= sys.stdlib_module_names - {"io", "os", "pathlib", "subprocess", "sys"}
