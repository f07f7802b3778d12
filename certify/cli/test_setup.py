"""From the options of `certify test` to its program and its graphs, refusing what does not fit."""

from argparse import Namespace

from certify.check import require_fit
from certify.cli.test_options import CLAIMED
from certify.formats.errors import InputError
from certify.formats.graphs.files import parse_named_graph
from certify.formats.text import read_bytes
from certify.kinds import kind_named
from certify.options import flag, read_options
from certify.testing.graphs.classes import CLASSES, GraphClass
from certify.testing.harness.campaign import Size
from certify.testing.harness.cases import Cases
from certify.testing.harness.program import File, Program
from certify.testing.harness.writers import FORMATS

_CLASS_OF_OPTION = {
    "treewidth": "partial-k-tree",
    "euler_genus": "surface",
    "orientable": "surface",
}
_EMBEDDING_FORMATS = ", ".join(name for name, each in FORMATS.items() if each.carries_embedding)


def program_of(options: Namespace, command: list[str]) -> Program:
    kind = kind_named(options.kind).trial
    claim = {name: getattr(options, name) for name in CLAIMED}
    claim |= {"format": _format(options), "timeout": options.check_timeout}
    require_fit(read_options(**claim), kind_named(options.kind), "the answer", "certificate")
    program = Program(command, claim, options.timeout, options.max_output, _allowed(options))
    if options.p is None and (kind.needs_p or program.uses("p")):
        raise InputError(f"{f'a {options.kind}' if kind.needs_p else '{p} in COMMAND'} needs -p")
    has_pattern = options.pattern is not None
    if not kind.needs_pattern and (has_pattern or program.uses("pattern")):
        raise InputError(f"a {options.kind} has no pattern")
    if kind.needs_pattern and not has_pattern:
        if options.replay is not None:
            raise InputError(f"replaying a {options.kind} needs --pattern")
        if not program.uses("pattern"):
            raise InputError(f"a {options.kind} needs {{pattern}} in COMMAND, or --pattern")
    if kind.needs_embedding and not FORMATS[_format(options)].carries_embedding:
        raise InputError(f"a {options.kind} needs a format with an embedding: {_EMBEDDING_FORMATS}")
    return program


def _allowed(options: Namespace) -> dict[str, int]:
    """An answer may set aside what the class needs, or what --max allows."""
    kind, allowed = kind_named(options.kind), {"omitted": 0}
    if options.replay is None or getattr(options, "class") is not None:
        members = _members(options)
        # Of other classes only the torsos are nearly embedded.
        if members.is_embedded or "torsos" in kind.facts or "apices" not in kind.facts:
            allowed |= members.most_set_aside()
    if kind.trial.needs_p:  # a coloring's structure is only evidence
        return {}
    stated = read_options(max=options.max).bounds
    return {
        fact: most for fact, most in allowed.items() if fact in kind.facts and fact not in stated
    }


def cases_of(options: Namespace) -> Cases:
    kind = kind_named(options.kind).trial
    generates_patterns = kind.needs_pattern and options.pattern is None
    format = FORMATS[_format(options)]
    return Cases(_members(options), format, kind.problem, generates_patterns, pattern_of(options))


def pattern_of(options: Namespace) -> File | None:
    return None if options.pattern is None else _read(options.pattern, "pattern", None)[0]


def replayed_graph(options: Namespace) -> tuple[File, Size]:
    return _read(options.replay, "graph", _format(options))


def _format(options: Namespace) -> str:
    return str(options.format or kind_named(options.kind).trial.format)


def _members(options: Namespace) -> GraphClass:
    only, format = kind_named(options.kind).trial.only_class, _format(options)
    name = getattr(options, "class") or only
    name = name or ("triangulation" if format == "triangles" else "planar")
    if only not in (None, name):
        raise InputError(f"a {options.kind} needs --class {only}")
    if format == "triangles" and name != "triangulation":
        raise InputError("--format triangles needs --class triangulation")
    if FORMATS[format].carries_embedding and not CLASSES[name].is_embedded:
        raise InputError(f"the format {format} has an embedding, but the class {name} has none")
    if format == "planar_code" and name == "surface" and not options.orientable:
        raise InputError("planar_code has no twisted edges, so it needs --orientable")
    given = {key: value for key in _CLASS_OF_OPTION if (value := getattr(options, key)) is not None}
    for key in given:
        if _CLASS_OF_OPTION[key] != name:
            raise InputError(f"{flag(key)} applies only to --class {_CLASS_OF_OPTION[key]}")
    least, most = options.min_vertices, options.max_vertices
    return CLASSES[name](
        min_vertices=least,
        max_vertices=least + 30 if most is None else most,
        connected=options.connected,
        **given,
    )


def _read(path: str, stem: str, format: str | None) -> tuple[File, Size]:
    """Parsed now, or its faults would count as the program's."""
    binary = read_bytes(path)
    graph = parse_named_graph(binary, format)
    file = File(stem + binary.suffix, binary.data)
    return file, Size(len(graph.names), len(graph.edges))
