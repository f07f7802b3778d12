"""The output of the Glasgow Subgraph Solver: lines `key = value`."""

import re
from typing import Literal, NamedTuple

from certify.formats.answers.name_rows import Entry, remark
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import current_policy
from certify.formats.strictness import require_plain_lines
from certify.formats.table import COMMENTS
from certify.formats.text import Text
from certify.formats.wording import counted, excerpt

Status = Literal["found", "absent", "aborted"]

_SIGN = re.compile(
    r"^[^\S\n]*+(mapping\s*=\s*\(|status\s*=\s*(true|false|aborted)\b"
    r"|(commandline|pattern_file)\s+=)",
    re.MULTILINE | re.IGNORECASE,
)
_PLAIN = re.compile(r"[a-z0-9_]+\s+=(\s.*)?")
_ENTRY = re.compile(r"(\w[\w .-]*+)\s*=(.*)")
# The solver's names have no blanks, but may have brackets and arrows.
_PAIR = re.compile(r"\((\S+) -> (\S+)\)(?: |$)")
_TYPED_PAIR = re.compile(r"\(([^()]+?)->([^()]+)\)[\s,;]*")
_STATUSES: dict[str, Status] = {"true": "found", "false": "absent", "aborted": "aborted"}
_ONCE = ("status", "solution_count", "commandline", "pattern_vertices", "target_vertices")
_NOT_INJECTIVE = re.compile(r"(?<!\S)--(noninjective|locally-injective)\b")
# With these the solver asks for more than a copy, so it may miss one.
_NARROWER = {
    "commandline": re.compile(r"(?<!\S)--(induced|pattern-less-than|target-occurs-less-than)\b"),
    "pattern_properties": re.compile(r"directed|loopy|vertex_labels|edge_labels"),
    "target_properties": re.compile(r"directed"),
}


class GlasgowOutput(NamedTuple):
    mappings: list[tuple[int, list[Entry]]]  # each with its line
    status: Status
    notes: list[str]


def resembles_glasgow(text: Text) -> bool:
    return "=" in text.content and _SIGN.search(text.content) is not None


def parse_glasgow(text: Text, host: NamedGraph, pattern: NamedGraph) -> GlasgowOutput:
    require_plain_lines(text, _PLAIN, "'key = value'")
    mappings = []
    entries: dict[str, tuple[int, str]] = {}
    number = 1
    for number, line in text.lines(COMMENTS):
        if not (entry := _ENTRY.fullmatch(line)):
            raise text.unexpected(number, "'KEY = VALUE'", line)
        key, value = entry[1].strip().lower(), " ".join(entry[2].split())
        if key == "mapping":
            mappings.append((number, _pairs(text, number, value)))
        elif value.startswith("(") and "->" in value:
            raise text.unexpected(number, "'mapping' before the pairs", key)
        elif key in entries and key in _ONCE:
            cause = f"{key} is on line {entries[key][0]} already; give the output of one run"
            raise text.error(number, cause)
        else:
            entries[key] = number, value
    for key, graph in (("pattern_vertices", pattern), ("target_vertices", host)):
        if key in entries and (size := text.natural(*entries[key], key)) != len(graph.names):
            cause = f"{key} is {size}, but {graph.source} has {len(graph.names)}"
            raise text.error(entries[key][0], cause)
    status = _status(text, entries, len(mappings), number)
    notes = _other_problem(text, entries, status)
    if "solution_count" in entries and status != "absent":
        notes.append(remark(text, entries["solution_count"][0], "did not check the count"))
    return GlasgowOutput(mappings, status, notes)


def _pairs(text: Text, number: int, value: str) -> list[Entry]:
    pairs = []
    position = 0
    while position < len(value):
        match = _PAIR.match(value, position)
        if not (match or current_policy().strict):
            match = _TYPED_PAIR.match(value, position)
        if not match:
            raise text.unexpected(number, "'(PATTERN -> HOST)'", value[position:])
        pairs.append((number, match[1].strip(), match[2].strip()))
        position = match.end()
    return pairs


def _status(text: Text, entries: dict[str, tuple[int, str]], listed: int, last: int) -> Status:
    if "status" not in entries:
        if not listed or current_policy().strict or "commandline" in entries:
            raise text.error(last, "ends without a line 'status = ...'; the run may be cut off")
        return "found"
    number, word = entries["status"]
    if (status := _STATUSES.get(word if current_policy().strict else word.lower())) is None:
        raise text.error(number, f"the status must be true, false or aborted, not {excerpt(word)}")
    count = listed
    if "solution_count" in entries:
        line, digits = entries["solution_count"]
        # The number of copies may have more digits than any index.
        count = text.natural(line, digits[:18] if digits.isdigit() else digits, "solution_count")
        # A run that only counts may still print one mapping.
        if status == "found" and count != listed and (listed > 1 or count < listed):
            cause = f"solution_count is {digits}, but the file has {counted(listed, 'mapping')}"
            raise text.error(line, cause)
    if status == "absent" and (listed or count):
        sign = "has a mapping" if listed else "counts a solution"
        raise text.error(number, f"the status is false, but the file {sign}")
    if status == "found" and not count:
        raise text.error(number, "the status is true, but the file has no mapping and counts none")
    return status


def _other_problem(text: Text, entries: dict[str, tuple[int, str]], status: Status) -> list[str]:
    number, command = entries.get("commandline", (0, ""))
    if option := _NOT_INJECTIVE.search(command):
        raise text.error(number, f"under {option[0]} the solver seeks no subgraph embedding")
    notes = []
    for key, narrower in _NARROWER.items():
        if key in entries and (sign := narrower.search(entries[key][1])):
            number = entries[key][0]
            if status == "absent":
                cause = f"with {sign[0]!r}, the status false does not say that there is no copy"
                raise text.error(number, cause)
            notes.append(remark(text, number, f"did not check what {sign[0]!r} adds to a copy"))
    return notes
