"""The one place where input is opened, decompressed and decoded."""

import codecs
import io
import os
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import nullcontext
from functools import cached_property
from itertools import compress

from certify.formats.errors import InputError
from certify.formats.policy import current_policy
from certify.formats.wording import excerpt

FilePath = str | os.PathLike[str]
Block = tuple[Sequence[int], list[str]]  # lines, after their numbers

COMMENTS = ("#", "%")  # in tables
MAX_DIGITS = 18
BLANKS = r"[ \t]+"
NATURAL = rf"[0-9]{{1,{MAX_DIGITS}}}"  # what `Text.natural` takes

_BLOCK_SIZE = 2**15  # characters; the tokens of a block should fit the processor's cache
_OPENINGS = {
    "gzip": (b"\x1f\x8b",),
    "xz": (b"\xfd7zXZ\x00",),
    "bzip2": tuple(
        b"BZh%d%s" % (level, mark)
        for level in range(1, 10)
        for mark in (b"1AY&SY", b"\x17rE8P\x90")
    ),
}
_COMPRESSED_SUFFIXES = (".gz", ".xz", ".bz2")
# The UTF-32 marks come first: one of them begins with a UTF-16 mark.
_BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


class Text:
    def __init__(self, source: str, content: str, repair: tuple[int, str] | None = None) -> None:
        self.source = source  # the name that messages use
        self.content = content  # every line ends in a bare newline, but perhaps the last
        self.repair = repair  # a line where the file was not such UTF-8 text, and what it has

    @property
    def suffix(self) -> str:
        return _suffix(self.source)

    @property
    def is_json(self) -> bool:
        return self.content.lstrip().startswith(("{", "["))

    def raw_blocks(self) -> Iterator[Block]:
        """All lines, some thousands at a time and without their newlines."""
        content, start, number = self.content, 0, 1
        last = len(content) - content.endswith("\n")
        while content and start <= last:
            end = content.find("\n", start + _BLOCK_SIZE)
            end = last if end < 0 else end
            lines = content[start:end].split("\n")
            yield range(number, number + len(lines)), lines
            start, number = end + 1, number + len(lines)

    def blocks(self, comments: tuple[str, ...] = (), *, indented: bool = False) -> Iterator[Block]:
        """What `lines` gives, in blocks that are not empty."""

        def wanted(lines: Iterable[str]) -> list[bool]:
            return [line != "" and not line.startswith(comments) for line in lines]

        for numbers, raw in self.raw_blocks():
            # A small compressed file can hold millions of comments, but few different ones.
            if not any(wanted([raw[0].strip()])) and not any(wanted(map(str.strip, set(raw)))):
                continue
            joined, stripped = "".join(raw), list(map(str.strip, raw))
            lines = list(map(str.rstrip, raw)) if indented else stripped
            if all(stripped) and not any(mark in joined for mark in comments):
                yield numbers, lines
            else:
                kept = wanted(stripped)
                yield list(compress(numbers, kept)), list(compress(lines, kept))

    def lines(
        self, comments: tuple[str, ...] = (), *, indented: bool = False
    ) -> Iterator[tuple[int, str]]:
        """The numbered lines, without blank ones and comments. Stripped, but for `indented`."""
        for block in self.blocks(comments, indented=indented):
            yield from zip(*block, strict=True)

    def comments(self) -> Iterator[tuple[int, str]]:
        """The lines that start with one of `COMMENTS`."""
        if any(mark in self.content for mark in COMMENTS):
            for block in self.blocks():
                if any(map("".join(block[1]).__contains__, COMMENTS)):
                    yield from (x for x in zip(*block, strict=True) if x[1].startswith(COMMENTS))

    def tokens(self, form: re.Pattern[str]) -> Iterator[tuple[int, str]]:
        """Each match, after the number of the line on which it starts."""
        line, position = 1, 0
        for token in form.finditer(self.content):
            line += self.content.count("\n", position, token.start())
            position = token.start()
            yield line, token[0]

    def line(self, number: int) -> str:
        numbers, lines = next(block for block in self.raw_blocks() if number in block[0])
        return lines[number - numbers[0]].strip()

    def error(self, line: int | None, cause: str) -> InputError:
        return InputError(cause, self.source, line)

    def unexpected(self, line: int, wanted: str, found: str) -> InputError:
        found = excerpt(found) if found else "nothing"
        return self.error(line, f"expected {wanted}, found {found}")

    def natural(self, line: int, token: str, meaning: str) -> int:
        # int() alone would take "1_0", "+1" and digits of other scripts.
        if not (token.isascii() and token.isdigit()):
            raise self.error(line, f"{meaning} must be a whole number, not {excerpt(token)}")
        if len(token) > MAX_DIGITS:
            raise self.error(line, f"{meaning} is too large: {excerpt(token)}")
        return int(token)

    def vertex_count(self, line: int, token: str) -> int:
        count = self.natural(line, token, "the number of vertices")
        if cause := current_policy().excess_of_vertices(count):
            raise self.error(line, cause)
        return count

    def require_room(self, line: int, edge_count: int) -> None:
        if cause := current_policy().excess_of_edges(edge_count):
            raise self.error(line, cause)

    def index(self, line: int, token: str, meaning: str, count: int) -> int:
        """Turn a number from 1 to `count` into an index from 0."""
        number = self.natural(line, token, meaning)
        if not 1 <= number <= count:
            hint = " (this format counts from 1)" if number == 0 else ""
            raise self.error(line, f"{meaning} {number} is outside 1..{count}{hint}")
        return number - 1

    def index_pair(self, line: int, one: str, other: str, count: int) -> tuple[int, int]:
        """`index` of two vertices, in fewer steps."""
        both = one + other
        if len(both) <= MAX_DIGITS and both.isascii() and both.isdigit():
            first, second = int(one), int(other)
            if 0 < first <= count and 0 < second <= count:
                return first - 1, second - 1
        return self.index(line, one, "vertex", count), self.index(line, other, "vertex", count)


class LineCursor(Iterator[tuple[int, str]]):
    """What `Text.lines` gives. Each line comes once, alone or in a block.

    A reader may take a block at once if a pattern shows each of its lines to be of the usual form.
    Any other block goes line by line, and only that way names a fault.
    """

    def __init__(self, text: Text, comments: tuple[str, ...]) -> None:
        self._later = text.blocks(comments)
        self._numbers: Sequence[int] = ()
        self._lines: list[str] = []
        self._taken = 0

    def __next__(self) -> tuple[int, str]:
        if not self._has_more():
            raise StopIteration
        place = self._taken
        self._taken += 1
        return self._numbers[place], self._lines[place]

    def blocks(self, most: int = sys.maxsize) -> Iterator[Block]:
        """The next lines, up to `most` of them, in blocks that are not empty."""
        while most and self._has_more():
            start = self._taken
            self._taken = end = min(start + most, len(self._lines))
            most -= end - start
            yield self._numbers[start:end], self._lines[start:end]

    def _has_more(self) -> bool:
        if self._taken == len(self._lines):
            self._numbers, self._lines = next(self._later, ((), []))
            self._taken = 0
        return bool(self._lines)


def all_match(form: re.Pattern[str], lines: list[str]) -> bool:
    return all(map(form.fullmatch, lines))


class Binary:
    def __init__(self, source: str, data: bytes) -> None:
        self.source = source
        self.data = data  # decompressed

    @property
    def suffix(self) -> str:
        return _suffix(self.source)

    def text(self, *, lenient: bool = False) -> Text:
        """With `lenient`, bytes of an unknown code page become U+FFFD. That could merge names."""
        try:
            return self._text
        except InputError:
            if not lenient or b"\0" in self.data:
                raise
            return _decode(self.data, self.source, errors="replace")

    @cached_property
    def _text(self) -> Text:
        return _decode(self.data, self.source)


def _suffix(source: str) -> str:
    """The file name's ending, behind any that only says how it is compressed."""
    stem, suffix = os.path.splitext(source.lower())  # noqa: PTH122 (pathlib is slow to import)
    return os.path.splitext(stem)[1] if suffix in _COMPRESSED_SUFFIXES else suffix  # noqa: PTH122


def read_text(path: FilePath) -> Text:
    return read_bytes(path).text()


def read_bytes(path: FilePath) -> Binary:
    """Read a file, or standard input for "-"."""
    name = os.fspath(path)
    source = "standard input" if name == "-" else name
    if name == "-" and sys.stdin is None:
        raise InputError("cannot be read: it is closed", source)
    try:
        with nullcontext(sys.stdin.buffer) if name == "-" else open(name, "rb") as stream:  # noqa: PTH123
            data = _joined(iter(lambda: stream.read(2**20), b""), source)
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror or error}", source) from None
    if method := compression_of(data):
        from certify.formats.compression import unpacked

        data = _joined(unpacked(io.BytesIO(data), method, source), source, len(data))
    return Binary(source, data)


def compression_of(data: bytes) -> str | None:
    return next((name for name, marks in _OPENINGS.items() if data.startswith(marks)), None)


def _joined(pieces: Iterable[bytes], source: str, compressed_size: int | None = None) -> bytes:
    most = current_policy().most_bytes(compressed_size)
    data = io.BytesIO()  # hands over its buffer without a copy
    for piece in pieces:
        if data.tell() + len(piece) > most:
            cause = f"holds more than the limit of {most} bytes; --limit-bytes raises it"
            raise InputError(cause, source)
        data.write(piece)
    return data.getvalue()


def encoding_of(data: bytes) -> str:
    if b"\0" in data[:2]:
        if re.match(rb"([\t-~]\0){2}", data):
            return "utf-16-le"
        if re.match(rb"(\0[\t-~]){2}", data):
            return "utf-16-be"
    return next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), "utf-8")


def _decode(data: bytes, source: str, errors: str = "strict") -> Text:
    encoding = encoding_of(data)
    try:
        content = _unify_line_ends(data.decode(encoding, errors))
    except UnicodeDecodeError as error:
        before = _unify_line_ends(data[: error.start].decode(encoding, errors="replace"))
        cause = f"the byte 0x{data[error.start]:02x} is not {encoding.upper()} text; save as UTF-8"
        raise InputError(cause, source, before.count("\n") + 1) from None
    if (position := content.find("\0")) >= 0:
        line = content.count("\n", 0, position) + 1
        raise InputError("holds a NUL byte, so it is no text file", source, line)
    # Files joined end to end have a byte-order mark at the start of each. DOS ends with Ctrl-Z.
    content = content.lstrip("\ufeff").replace("\n\ufeff", "\n").removesuffix("\x1a")
    return Text(source, content, _repair(data, encoding))


def _repair(data: bytes, encoding: str) -> tuple[int, str] | None:
    if encoding != "utf-8":
        return 1, f"the encoding {encoding.upper()}"
    if data.startswith(codecs.BOM_UTF8):
        return 1, "a byte-order mark"
    if (position := data.find(b"\r")) >= 0:
        return data.count(b"\n", 0, position) + 1, "a carriage return"
    if not data.isascii() and (position := data.find(b"\n" + codecs.BOM_UTF8)) >= 0:
        return data.count(b"\n", 0, position) + 2, "a byte-order mark"
    return (data.count(b"\n") + 1, "a Ctrl-Z") if data.endswith(b"\x1a") else None


def _unify_line_ends(content: str) -> str:
    return content.replace("\r\n", "\n").replace("\r", "\n") if "\r" in content else content
