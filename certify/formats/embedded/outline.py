"""Outlines: near-embeddings and minor-structures as a person writes them. See docs/outlines.md."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

from certify.formats.answers.proportion import require_proportion
from certify.formats.text import Text
from certify.formats.wording import excerpt

KEYWORDS = ("torso", "apices", "vortex", "bag", "rotation", "twisted")

_HUB = "@"
_TOKEN = re.compile(r'\s*(?:(#.*)|"((?:[^"]|"")*)"(?!\S)|([^\s"]\S*)|(\S))')


@dataclass
class Section:
    """A near-embedding. None stands for the hub of the vortex at the edge's other end."""

    line: int
    bag: list[str] | None  # None if it is about the whole graph
    apices: list[str] = field(default_factory=list)
    vortices: list[list[list[str]]] = field(default_factory=list)  # bags, boundary vertex first
    rotations: dict[str, list[str | None]] = field(default_factory=dict)
    twisted: list[tuple[str, str | None]] = field(default_factory=list)


@dataclass(frozen=True)
class Outline:
    source: str
    sections: list[Section]


def is_outline(text: Text) -> bool:
    _, first = next(text.lines(comments=("#",)), (1, ""))
    return text.suffix == ".outline" or any(word in KEYWORDS for word in first.split()[:1])


def parse_outline(text: Text, names: Collection[str]) -> Outline:
    """`names` are the graph's vertices."""
    require_proportion(text, names)
    known = set(names)
    sections: list[Section] = []
    empty_vortex = None  # the line of one that has no bag yet
    for number, line in text.lines(comments=("#",)):
        keyword, *entries = _tokens(text, number, line, known)
        if keyword not in KEYWORDS:
            cause = f"a line must start with one of {', '.join(KEYWORDS)}"
            raise text.error(number, f"{cause}, not {excerpt(keyword or _HUB)}")
        if empty_vortex is not None and keyword != "bag":
            break
        for name in entries:
            if name is not None and name not in known:
                raise text.error(number, f"the graph has no vertex {excerpt(name)}")
        if keyword == "torso" and sections and sections[0].bag is None:
            raise text.error(sections[0].line, "this comes before the first torso")
        if keyword == "torso" or not sections:
            sections.append(Section(number, None))
        if fault := _add_line(sections[-1], keyword, entries):
            raise text.error(number, fault)
        empty_vortex = number if keyword == "vortex" else None
    if empty_vortex is not None:
        raise text.error(empty_vortex, "a bag line must follow, for each boundary vertex")
    if not sections:
        raise text.error(1, "is empty (a line 'apices' alone stands for no apex and no vortex)")
    for section in sections:
        if section.twisted and not section.rotations:
            raise text.error(section.line, "twisted edges need the rotations too")
    return Outline(text.source, sections)


def _add_line(section: Section, keyword: str, entries: list[str | None]) -> str | None:
    """Gives what is wrong with the line, if anything."""
    vertices = [name for name in entries if name is not None]
    if len(vertices) < len(entries) and keyword not in ("rotation", "twisted"):
        return f'{_HUB} is a hub, which does not belong here; a vertex is written "{_HUB}"'
    match keyword, entries:
        case "torso", _:
            section.bag = vertices
        case "apices", _:
            section.apices += vertices
        case "vortex", []:
            section.vortices.append([])
        case "vortex", _:
            return "'vortex' stands alone, and a bag line follows for each boundary vertex"
        case "bag", [_, *_] if section.vortices:
            section.vortices[-1].append(vertices)
        case "bag", _:
            return "a bag comes after a line 'vortex', and starts with its boundary vertex"
        case "rotation", [str(vertex), *around] if vertex not in section.rotations:
            section.rotations[vertex] = around
        case "rotation", _:
            return "a rotation starts with a vertex that has none yet"
        case "twisted", [str(vertex), other] | [None as other, str(vertex)]:
            section.twisted.append((vertex, other))
        case _:
            return "'twisted' takes the two ends of an edge"
    return None


def _tokens(text: Text, number: int, line: str, known: set[str]) -> list[str | None]:
    tokens: list[str | None] = []
    for comment, quoted, bare, stray in (match.groups() for match in _TOKEN.finditer(line)):
        # "# so" is a comment even where # is a vertex, unless only vertices follow.
        words = comment.split() if comment else []
        if words and (known.issuperset(words) or (words[0] in known and words[0] != "#")):
            cause = f"{excerpt(words[0])} could be a vertex or start a comment"
            raise text.error(number, f"{cause}; put a vertex in double quotes")
        if stray is not None:
            raise text.error(number, f"bad quoting in {excerpt(line)}")
        if quoted is not None:
            tokens.append(quoted.replace('""', '"'))
        elif bare is not None:
            tokens.append(None if bare == _HUB else bare)
    return tokens
