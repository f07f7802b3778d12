"""A reader without a sample here is not fuzzed."""

import gzip
import pkgutil
import sys
from importlib import import_module

import certify.formats
from certify.formats.text import Binary
from tests.fuzzing import answer_samples, demands, graph_samples

# No file is needed to run these, or only a refused one or a search runs them.
READ_NOTHING = {"errors", "graphs.stream", "junit", "output", "pace.writing"}


def _called_on_the_samples(path):
    called = set()

    def record(frame, event, _):
        if event == "call" and frame.f_code.co_name != "<module>":
            called.add((frame.f_globals.get("__name__"), frame.f_code.co_name))

    previous = sys.getprofile()
    sys.setprofile(record)
    try:
        for format, samples in graph_samples.SAMPLES.items():
            for data in samples:
                demands.read_graph(Binary("graph", data), format)
                demands.read_graph(Binary("graph", data), None)
        for samples in answer_samples.SAMPLES.values():
            for data, graph, options in samples[:10]:
                demands.check_answer(Binary("answer", data), graph, options, None)
        for data in answer_samples.OUTLINES:
            demands.read_outline(Binary("outline", data), answer_samples.OUTLINE_NAMES)
        for graphs, answers in answer_samples.SEVERAL:
            demands.read_several(Binary("graphs", graphs), Binary("answers", answers))
        demands.unpack(gzip.compress(b""), path)
    finally:
        sys.setprofile(previous)
    return called


def test_the_samples_reach_every_module_and_every_parser(tmp_path):
    walked = pkgutil.walk_packages(certify.formats.__path__, "certify.formats.")
    found = {each.name.removeprefix("certify.formats.") for each in walked if not each.ispkg}
    assert found >= READ_NOTHING
    # Imported first, since the body of a class counts as a call.
    modules = [import_module(f"certify.formats.{name}") for name in found - READ_NOTHING]
    parsers = {
        (function.__module__, name)
        for module in modules
        for name, function in vars(module).items()
        if name.startswith(("parse_", "resembles_"))
    }
    called = _called_on_the_samples(tmp_path / "file")
    assert {module.__name__ for module in modules} - {module for module, _ in called} == set()
    assert parsers - called == set()
