"""A search obeys the limits of every other reader, and still takes a stream of any length."""

import bz2
import gzip
import io
import lzma
import random
import subprocess
import sys
from itertools import chain

import pytest

from certify.formats import policy
from certify.formats.errors import InputError
from certify.formats.graphs import stream
from certify.formats.graphs.stream import read_records
from tests.reference.search.streams import UP_TO_FIVE, UP_TO_SIX, graph6, planar_code

SEARCH = ["centered", "search", "-p", 1, "--max-colors", 9, "--jobs", 1, "--out", "out"]
PACKERS = [gzip.compress, lzma.compress, bz2.compress]


class Endless(io.RawIOBase):
    """An opening, and then one byte without end. It counts what is taken."""

    def __init__(self, opening, byte):
        self.buffer, self.opening, self.byte, self.taken = self, opening, byte, 0

    def read(self, size):
        piece, self.opening = self.opening or self.byte * size, b""
        self.taken += len(piece)
        assert self.taken < 2**22, "read far beyond the limit"
        return piece


def count(path):
    return sum(1 for _ in chain.from_iterable(read_records(path)))


@pytest.fixture
def small_defaults(monkeypatch):
    monkeypatch.setattr(policy, "DEFAULT_BYTES", 2**16)
    monkeypatch.setattr(stream, "FREE_EXPANSION_BYTES", 2**16)


def test_a_small_gzip_of_one_huge_line_is_refused_at_the_default_limit(run):
    outcome = run(*SEARCH, stdin=gzip.compress(b"~" * 2**20) * 200)
    outcome.assert_refused("line 1: the unpacked input", f"{2**25} bytes", "--limit-bytes")


@pytest.mark.parametrize("pack", PACKERS)
@pytest.mark.parametrize("unit", [b"\n", b"A_\n", b"\1\0"])
def test_expansion_is_limited_until_the_flag_raises_it(write, small_defaults, pack, unit):
    path = write("graphs", pack(unit * 70_000))
    with pytest.raises(InputError, match="unpacked input is longer than the limit of 65536"):
        count(path)
    with policy.reading_under(policy.Policy(limit_bytes=len(unit) * 70_000)):
        assert count(path) == (0 if unit == b"\n" else 70_000)


@pytest.mark.parametrize("pack", [bytes, *PACKERS])
def test_an_honest_stream_may_pass_every_default_size(write, small_defaults, pack):
    lines = random.Random(0).choices(graph6(UP_TO_SIX).splitlines(keepends=True), k=60_000)
    assert count(write("graphs", pack(b"".join(lines)))) == 60_000


def test_unpacked_graphs_arrive_in_small_lists(write):
    path = write("graphs", gzip.compress(b"A_\n" * 10**5))
    assert max(map(len, read_records(path))) <= 2**14 // 3 + 1


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize("encode", [graph6, planar_code])
def test_a_given_limit_holds_for_the_whole_input_and_the_search_resumes(run, pack, encode):
    content = encode(UP_TO_FIVE[:30]) * 20
    outcome = run(*SEARCH, "--limit-bytes", len(content) - 1, stdin=pack(content))
    outcome.assert_refused(f"limit of {len(content) - 1} bytes", "--limit-bytes")
    outcome = run(*SEARCH, "--limit-bytes", len(content), "--json", stdin=pack(content))
    assert (outcome.code, outcome.json["facts"]["graphs"]) == (0, 600)
    assert outcome.json["notes"] == ["out: resumed after 599 graphs"]


@pytest.mark.parametrize(
    ("opening", "byte", "message"),
    [
        (b"A_\n", b"~", "line 2: the line is longer than the limit of 65536"),
        (b">>planar_code<<\2", b"\2", "a graph is longer than the limit of 65536"),
        (b">>planar_code<<\0\0\0\x7f\0\0\x7f", b"\0", "graph 1: .* vertices .*--limit-vertices"),
    ],
)
def test_one_endless_graph_is_refused(monkeypatch, small_defaults, opening, byte, message):
    monkeypatch.setattr(sys, "stdin", Endless(opening, byte))
    with pytest.raises(InputError, match=message):
        count("-")


@pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_closed_standard_input_is_bad_input(tmp_path, jobs):
    program = [sys.executable, "-c", "from reference.cli.main import main; main()"]
    arguments = ["search", "-p", "1", "--histogram", "--jobs", jobs, "--out", str(tmp_path)]
    closing = ["sh", "-c", 'exec "$@" <&-', "sh", *program, *arguments]
    done = subprocess.run(closing, capture_output=True, text=True)
    assert (done.returncode, "standard input: cannot be read" in done.stderr) == (2, True)
