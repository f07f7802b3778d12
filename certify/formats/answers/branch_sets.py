"""The branch sets of a minor: an object or a list of lists, or lines `a: 1 2 3`."""

from certify.formats.answers import name_rows
from certify.formats.answers.literals import Value, parse_literals
from certify.formats.answers.proportion import require_proportion
from certify.formats.answers.vertex_lookup import VertexLookup
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Text
from certify.formats.wording import excerpt

_Entry = tuple[int, str, list[str]]  # a line's number, a vertex of the pattern, and its set


def resembles_branch_sets(text: Text, host: NamedGraph) -> bool:
    """An object of lists. In a mapping, a list can only be a name, such as a grid's (0, 1)."""
    if not text.content.lstrip().startswith("{"):
        return False
    require_proportion(text, host.names, len(text.content) * (text.content.count("{") > 1))
    try:
        first, *others = parse_literals(text)
    except InputError:
        return False
    values, names = first.items[1::2], set(host.names)
    is_lists = not others and all(value.is_list for value in values)
    return is_lists and any(value.name not in names for value in values)


def parse_branch_sets(text: Text, host: NamedGraph, pattern: NamedGraph) -> list[list[int]]:
    """In the order of the pattern's names. The notes join the host's."""
    require_proportion(text, host.names + pattern.names)
    hosts = VertexLookup(host.source, host.names)
    patterns = VertexLookup(pattern.source, pattern.names)
    entries = _literal(text, pattern) if text.is_json else _lines(text, host, hosts, patterns)
    found = name_rows.by_vertex(text, patterns, entries, "a branch set")
    missing = [name for at, name in enumerate(pattern.names) if at not in found]
    last = entries[-1][0] if entries else 1
    name_rows.refuse_missing(text, last, "ends without a branch set for", missing)
    rows = ((found[at][0], found[at][2]) for at in range(len(found)))
    return [row for _, row in name_rows.find_vertices(text, rows, hosts)]


def _literal(text: Text, pattern: NamedGraph) -> list[_Entry]:
    first, *others = parse_literals(text)
    if others:
        raise text.error(others[0].line, "expected the end after the branch sets")
    if first.is_list:
        if len(first.items) != len(pattern.names):
            raise text.error(first.line, f"expected a list for each vertex of {pattern.source}")
        pairs = list(zip(pattern.names, first.items, strict=True))
    else:
        pairs = [(key.name, value) for key, value in first.pairs]
    return [(value.line, name, _members(text, value)) for name, value in pairs]


def _members(text: Text, value: Value) -> list[str]:
    if not value.is_list:
        raise text.error(value.line, f"expected a list of vertices, found {excerpt(value.name)}")
    return [item.name for item in value.items]


def _lines(
    text: Text, host: NamedGraph, hosts: VertexLookup, patterns: VertexLookup
) -> list[_Entry]:
    entries = []
    for number, line in name_rows.content_lines(text, patterns):
        name, colon, members = line.partition(":")
        if not colon:
            raise text.unexpected(number, "a vertex of the pattern, a colon and its set", line)
        separator = "," if "," in members and "," not in hosts.characters else " "
        cells = name_rows.split_names(members.strip(), separator, hosts)
        entries.append((number, name_rows.unquoted(name.strip(), patterns), cells))
    host.notes += name_rows.dropped_rows(text, patterns, (number for number, _, _ in entries))
    return entries
