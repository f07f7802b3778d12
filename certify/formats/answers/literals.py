"""Lists and objects, as JSON or as Python prints them, with their lines and their spelling."""

import ast
import json
import re
import warnings
from collections.abc import Iterator
from typing import NamedTuple

from certify.formats.errors import InputError
from certify.formats.text import Text
from certify.formats.wording import excerpt

_TOKEN = re.compile(
    r"""(?P<comment>(?:^[ \t]*+[#%]|(?<!\S)#(?!\S)).*)"""
    r"""|(?:np|numpy)\.u?int\d+\((?P<numpy>-?\d+)\)"""
    r"""|(?P<string>"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+')"""
    r"""|(?P<word>[^\s\[\](){},:"']+)"""
    r"""|(?P<mark>\S|\n)""",
    re.MULTILINE,
)
_CLOSING = {"[": "]", "(": ")", "{": "}"}
_DEEPEST = 20

_Token = tuple[int, str, str]  # a line's number, a mark or else "", and the spelling


class Value(NamedTuple):
    line: int
    bracket: str  # the opening one; empty for a string or a number
    spelling: str  # of a string or a number
    items: tuple["Value", ...] = ()  # of an object: keys and values in turn

    @property
    def is_list(self) -> bool:
        return self.bracket in ("[", "(")

    @property
    def pairs(self) -> list[tuple["Value", "Value"]]:
        return list(zip(self.items[::2], self.items[1::2], strict=True))

    @property
    def name(self) -> str:
        """As the name of a vertex. JSON writes a tuple, such as a grid's vertex, as a list."""
        if not self.bracket:
            return self.spelling
        inside = ", ".join(item.name for item in self.items)
        return f"({inside})" if self.is_list else "{...}"


def parse_literals(text: Text, start: str | None = None, line: int = 1) -> list[Value]:
    """The values that follow each other in the file, or in its piece `start` on `line`."""
    tokens = _tokens(text, text.content if start is None else start, line)
    values: list[Value] = []
    for token in tokens:
        if token[1] in _CLOSING:
            values.append(_value(text, token, tokens, 0))
        elif token[1] != "," or not values:
            raise _unexpected(text, token, "an opening bracket")
    return values


def _value(text: Text, first: _Token, tokens: Iterator[_Token], depth: int) -> Value:
    line, bracket, spelling = first
    if not bracket:
        return Value(line, "", spelling)
    if bracket not in _CLOSING:
        raise _unexpected(text, first, "a vertex or a list")
    if depth > _DEEPEST:
        raise text.error(line, "the brackets are nested too deeply")
    items: list[Value] = []
    due = ""  # the separator that must come next
    blanks = False  # NumPy prints a list without any commas
    for token in tokens:
        if token[1] == _CLOSING[bracket] and not (bracket == "{" and len(items) % 2):
            return Value(line, bracket, "", tuple(items))
        if due and token[1] == due and not blanks:
            due = ""
            continue
        blanks |= due == "," and bracket == "[" and len(items) == 1
        if due and not blanks:
            raise _unexpected(text, token, repr(due))
        items.append(_value(text, token, tokens, depth + 1))
        due = ":" if bracket == "{" and len(items) % 2 else ","
    raise text.error(line, f"{bracket!r} is never closed")


def _unexpected(text: Text, token: _Token, expected: str) -> InputError:
    return text.error(token[0], f"expected {expected}, found {excerpt(token[2])}")


def _tokens(text: Text, content: str, line: int) -> Iterator[_Token]:
    for match in _TOKEN.finditer(content):
        kind = match.lastgroup
        if match[0] == "\n":
            line += 1
        elif kind == "mark":
            yield line, match[0], match[0]
        elif kind == "string":
            yield line, "", _unquote(text, line, match[0])
        elif kind != "comment":
            yield line, "", match["numpy"] or match[0]


def _unquote(text: Text, line: int, quoted: str) -> str:
    if "\\" not in quoted:
        return quoted[1:-1]
    try:
        with warnings.catch_warnings(action="error"):  # Python only warns of a bad escape
            return str(json.loads(quoted) if quoted[0] == '"' else ast.literal_eval(quoted))
    except (ValueError, SyntaxError):
        raise text.error(line, f"bad escape in {excerpt(quoted)}") from None
