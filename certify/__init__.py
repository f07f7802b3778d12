"""An independent checker of colorings, partitions, decompositions, forests and embeddings.

The names below are the public interface; the submodules are not. See docs/python.md.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from certify.formats.errors import InputError
    from certify.formats.graphs.files import read_graph
    from certify.interface import check, write_pace
    from certify.report import Report

__all__ = ["InputError", "Report", "check", "read_graph", "write_pace"]

# Loaded on first use: the command imports this package too, and must start quickly.
_MODULES = {
    "InputError": "formats.errors",
    "Report": "report",
    "check": "interface",
    "read_graph": "formats.graphs.files",
    "write_pace": "interface",
}

if not TYPE_CHECKING:  # or type checkers would accept any name
    # The first import of the module check.py binds its name here, where the function belongs.
    import_module("certify.check")
    del check

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module 'certify' has no attribute {name!r}")
        return getattr(import_module(f"certify.{_MODULES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
