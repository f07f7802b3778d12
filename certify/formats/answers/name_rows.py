"""Lines of vertex names. A name may hold any separator, so the graph decides which one is meant."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import chain, compress
from operator import not_
from typing import TypeVar

from certify.formats.answers.vertex_lookup import VertexLookup
from certify.formats.errors import InputError
from certify.formats.table import COMMENTS, Row, is_number
from certify.formats.text import Text
from certify.formats.wording import excerpt

Line = tuple[int, str]
Entry = tuple[int, str, str]  # a line's number, a vertex, and its color, image or parent
Result = TypeVar("Result")
Reading = Callable[[], Result]

_SEPARATORS = (";", ",", "->", "\t")
_QUOTED = r""""(?:[^"]|"")*+"|'[^']*+'"""
_TUPLE = r"\((?:[^()]|\([^()]*+\))*+\)"
_ONE_CELL = re.compile(r'"([^"]*)"[,;\s]*')  # a whole row, as a spreadsheet of one column has it
_SPREADSHEET_ERROR = re.compile(r"#(N/A|NV|[A-Z]+(/0)?[!?])(?!\w)")
_TIGHT_COMMENT = re.compile(r"\s*[#%]+\w")  # no blank follows its mark
_TIGHT_COMMENT_IN_TABLE = re.compile(r"""\s*["']?[#%]+\w""")
_CELL = re.compile(r'"[^"]*"|[^\s,;:]+')
_FIRST_WORD_ENDS = re.compile(r"[\s,;:]|->|$")
_WORDS = re.compile(r"[^\W\d]\w*+(?:[ .-][^\W\d]\w*+)*+")
_KNOWN = re.compile(
    r"(vertex|vertices|nodes?|neighbou?rs?|rotations?|paths?|parts?|geodesics?|walks?|edges?|steps?"
    r"|source|target|src|dst|from|to|tail|head|start|end|column|[uv])([ _.-]?(\d+|id|name))?",
    re.IGNORECASE,
)
_REMARKS = re.compile(r"(note|remark|comment|description)s?", re.IGNORECASE)
_KEY = re.compile(r"(vertex|node)([ _.-]?(id|name))?|v", re.IGNORECASE)
# Read as vertices, the numbers in such a column would change the answer.
_NO_VERTICES = re.compile(
    r"(paths?|parts?|geodesics?|walks?|edges?|id|index|number|no|nr|row|position|order|weight|cost"
    r"|length|size|count|degree|sign|colou?r|class|layer)([ _.-]?(\d+|id|index|number|no))?",
    re.IGNORECASE,
)


def content_lines(text: Text, lookup: VertexLookup) -> list[Line]:
    """Without comments, and without what a spreadsheet adds."""
    lines = []
    for number, line in text.lines():
        if _is_comment(line, lookup):
            continue
        if "#" in line and "#" not in lookup.characters:
            line = re.split(r"(?<=[\s,;])#(?!\S)", line, maxsplit=1)[0].rstrip()
        if line[0] == '"' and (cell := _ONE_CELL.fullmatch(line)) and lookup.is_numbered:
            line = cell[1].strip()
        if line.strip(",; \t") or lookup.has(line):
            lines.append((number, line))
    return lines[1:] if lines and re.fullmatch(r"sep=.?", lines[0][1]) else lines


def _is_comment(line: str, lookup: VertexLookup) -> bool:
    if line[0] == "c":  # as in PACE and DIMACS, where no vertex is a letter
        return line.split(None, 1)[0] == "c" and lookup.is_numbered
    if line[0] == '"' and line.startswith(COMMENTS, 1):  # a spreadsheet quotes one with a comma
        return line[1] not in lookup.characters and not _SPREADSHEET_ERROR.match(line, 1)
    if not line.startswith(COMMENTS) or _SPREADSHEET_ERROR.match(line):
        return False
    return not starts_with_vertex(line, lookup)


def dropped_rows(text: Text, lookup: VertexLookup, used: Iterable[int]) -> list[str]:
    """A note on comments that look like rows, as `#rust 3` does. `used` are the lines read."""
    if not any(mark in text.content for mark in COMMENTS):
        return []
    form = _TIGHT_COMMENT if text.is_json else _TIGHT_COMMENT_IN_TABLE
    read, first, count = set(used), 0, 0
    for numbers, lines in text.raw_blocks():
        alike = {line for line in set(lines) if form.match(line) and _could_be_row(line, lookup)}
        dropped = set(compress(numbers, map(alike.__contains__, lines))) - read
        first, count = first or min(dropped, default=0), count + len(dropped)
    if not count:
        return []
    which = excerpt(text.line(first)) + (f" and {count - 1} more" if count > 1 else "")
    return [remark(text, first, f"took {which} for a comment, though it could be a row")]


def _could_be_row(line: str, lookup: VertexLookup) -> bool:
    words = _CELL.findall(line[:1000])
    return len(words) <= 2 or is_number(words[-1]) or lookup.has(words[-1].strip('"'))


def starts_with_vertex(line: str, lookup: VertexLookup) -> bool:
    return any(lookup.has(line[: end.start()]) for end in _FIRST_WORD_ENDS.finditer(line[:1000]))


def possible_separators(lines: list[Line], lookup: VertexLookup) -> list[str]:
    """The likeliest comes first. A blank stands for any white space."""
    content = outside_quotes(lines, lookup)
    present = [separator for separator in _SEPARATORS if separator in content]
    absent = [separator for separator in _SEPARATORS if separator not in present]
    # One that does not occur leaves each line whole, as a name with blanks in it.
    return [*present, " ", *(absent[:1] if " " in lookup.characters else [])]


def outside_quotes(lines: list[Line], lookup: VertexLookup) -> str:
    """The text in which to look for a separator. Only a name can make a quote mean itself."""
    content = "\n".join(line for _, line in lines)
    if '"' not in content or '"' in lookup.characters:
        return content
    return re.sub(r'"[^"\n]*"', '""', content)


def split_lines(lines: list[Line], separator: str, lookup: VertexLookup) -> Iterator[Row]:
    return ((number, split_names(line, separator, lookup)) for number, line in lines)


def split_names(line: str, separator: str, lookup: VertexLookup) -> list[str]:
    """Empty cells at the end are padding. Others stay, and name no vertex."""
    if line.endswith((",", ";")) and line[-1] not in lookup.characters:
        line = line.rstrip(line[-1] + " \t")
    tuples = "(" in line and "(" in lookup.characters
    if tuples or '"' in line or "'" in line:
        cells = [cell.strip() for cell in _cell(separator, tuples).findall(line)]
        cells = [unquoted(cell, lookup) for cell in cells]
    elif separator == " ":
        return line.split()
    else:
        cells = [cell.strip() for cell in line.split(separator)]
    while cells and not cells[-1] and separator != "->":
        cells.pop()
    return cells


@cache
def _cell(separator: str, tuples: bool) -> re.Pattern[str]:
    whole = f"{_QUOTED}|{_TUPLE}" if tuples else _QUOTED
    if separator == " ":
        return re.compile(rf"(?:{whole})(?!\S)|\S+")
    return re.compile(rf"(?:^|(?<={separator}))( *+(?:{whole}) *+|.*?)(?={separator}|$)")


def unquoted(cell: str, lookup: VertexLookup) -> str:
    if not re.fullmatch(_QUOTED, cell):
        return cell
    inside = cell[1:-1].replace('""', '"') if cell[0] == '"' else cell[1:-1]
    if lookup.has(inside):
        return inside
    return cell if lookup.has(cell) else inside.strip()


def table_or_literal(
    text: Text,
    lookup: VertexLookup,
    expected: str,
    tables: Callable[[list[Line]], Iterable[Reading[Result]]],
    literal: Reading[Result],
    brackets: str = "[{",
) -> list[Reading[Result]]:
    """The readings to try. A bracket opens JSON or the like, but may start a name too."""
    if not (lines := content_lines(text, lookup)):
        raise text.unexpected(1, expected, "")
    if (opening := lines[0][1][0]) not in brackets:
        return list(tables(lines))
    return [*tables(lines), literal] if opening in lookup.characters else [literal]


def if_readable(parse: Callable[..., Result], *given: object) -> Result | None:
    try:
        return parse(*given)
    except InputError:
        return None


def only_reading(
    text: Text, readings: Iterable[Reading[Result]], meaning: Callable[[Result], object]
) -> Result:
    """The result that all readings which succeed agree on, or the error that came latest."""
    results, faults = [], []
    for reading in readings:
        try:
            results.append(reading())
        except InputError as fault:
            faults.append(fault)
    if not results:
        raise max(faults, key=lambda fault: fault.line or 0)
    if any(meaning(result) != meaning(results[0]) for result in results[1:]):
        number, line = next(text.lines())
        cause = f"the lines from {excerpt(line)} on can be split into names in two ways"
        raise text.error(number, f"{cause}; put the names in double quotes, or use JSON")
    return results[0]


def find_vertices(
    text: Text, rows: Iterator[Row], lookup: VertexLookup
) -> list[tuple[int, list[int]]]:
    found = []
    listed: list[str] = []
    for number, names in rows:
        listed += names
        vertices = [vertex for vertex in map(lookup.find, names) if vertex is not None]
        if len(vertices) < len(names):
            name = next(name for name in names if not lookup.has(name))
            if not name:
                raise text.error(number, "expected a vertex, found an empty cell")
            if name.isdigit():
                listed += (later for _, row in rows for later in row)
            raise text.error(number, lookup.unknown(name, listed))
        found.append((number, vertices))
    return found


def by_vertex(
    text: Text, lookup: VertexLookup, entries: Sequence[tuple[int, str, Result]], what: str
) -> dict[int, tuple[int, str, Result]]:
    """Each entry under the vertex that it names, which may have only one."""
    found: dict[int, tuple[int, str, Result]] = {}
    for entry in entries:
        number, name, _ = entry
        if (vertex := lookup.find(name)) is None:
            raise text.error(number, lookup.unknown(name, (each[1] for each in entries)))
        if vertex in found:
            cause = f"vertex {excerpt(name)} has {what} on line {found[vertex][0]} already"
            raise text.error(number, cause)
        found[vertex] = entry
    return found


def refuse_missing(text: Text, line: int, cause: str, missing: list[str]) -> None:
    if missing:
        more = f" and {len(missing) - 1} more" if missing[1:] else ""
        raise text.error(line, f"{cause} vertex {excerpt(missing[0])}{more}")


def remark(text: Text, line: int, words: str) -> str:
    return f"{text.source}: line {line}: {words}"


def without_header(
    text: Text, rows: Iterator[Row], lookup: VertexLookup, notes: list[str], *, keyed: bool = False
) -> Iterator[Row]:
    """With `keyed`, the first column says which vertex a row is about."""
    if (first := next(rows, None)) is None:
        return rows
    number, cells = first
    if len(cells) > 1 and cells == ["", *map(str, range(len(cells) - 1))]:
        notes.append(remark(text, number, "took this for a header, as pandas writes it"))
        return rows if keyed else _without_index(text, rows)
    is_remark = [bool(_REMARKS.fullmatch(cell)) and not lookup.has(cell) for cell in cells]
    cells = [cell for cell, ignored in zip(cells, is_remark, strict=True) if not ignored]
    if not cells or not all(_is_title(cell, lookup) for cell in cells):
        return chain([first], rows)
    if keyed and not _KEY.fullmatch(cells[0]) and any(map(_KEY.fullmatch, cells)):
        raise text.error(number, "the column of the vertex must come before its neighbors")
    others = cells[1:] if keyed or len(cells) == 1 else cells
    if title := next(filter(_NO_VERTICES.fullmatch, others), None):
        cause = f"the column {excerpt(title)} may not hold vertices"
        raise text.error(number, f"{cause}; remove it, or the header if it does")
    notes.append(remark(text, number, "took this for a header"))
    if True not in is_remark:
        return rows
    titles = " and ".join(map(excerpt, compress(first[1], is_remark)))
    notes.append(remark(text, number, f"ignored what stands under {titles}"))
    return _without_remarks(text, rows, lookup, is_remark)


def _without_remarks(
    text: Text, rows: Iterator[Row], lookup: VertexLookup, is_remark: list[bool]
) -> Iterator[Row]:
    for number, cells in rows:
        if len(cells) > len(is_remark):
            raise text.error(number, f"expected {len(is_remark)} columns, found {len(cells)}")
        if name := next(filter(lookup.has, compress(cells, is_remark)), None):
            raise text.error(number, f"{excerpt(name)} could be a vertex or a remark")
        kept = list(compress(cells, map(not_, is_remark)))
        while kept and not kept[-1]:
            kept.pop()
        yield number, kept


def _is_title(cell: str, lookup: VertexLookup) -> bool:
    """Where vertices are words, an unknown word is likelier a misspelled vertex."""
    if lookup.has(cell):
        return False
    return bool(_KNOWN.fullmatch(cell) or (_WORDS.fullmatch(cell) and lookup.is_numbered))


def _without_index(text: Text, rows: Iterator[Row]) -> Iterator[Row]:
    for index, (number, cells) in enumerate(rows):
        if cells[:1] != [str(index)]:
            raise text.error(number, f"expected the row number {index} in the untitled column")
        yield number, cells[1:]
