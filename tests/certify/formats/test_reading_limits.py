"""Small inputs that ask for much memory, and what the smallest check may import."""

import bz2
import gzip
import lzma
import subprocess
import sys
import zlib
from contextlib import suppress

import pytest

from certify import InputError
from certify.formats import policy
from certify.formats.policy import Policy, reading_under
from certify.formats.text import read_bytes
from tests.locations import COMMANDS

GR, TD = "p tw 2 1\n1 2\n", "s td 1 2 2\nb 1 1 2\n"
COMPRESSORS = [gzip.compress, lzma.compress, bz2.compress]
needs_rlimit = pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on address space")


def start_in_little_memory(*arguments):
    import resource

    return subprocess.Popen(
        [COMMANDS / "certify", "check", *arguments],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        bufsize=0,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2**28, 2**28)),
    )


@needs_rlimit
@pytest.mark.parametrize(
    ("graph", "answer", "code", "message"),
    [
        (f"p tw {10**12} 0\n", TD, 2, "--limit-vertices"),
        (f"p tw 2 {10**12}\n", TD, 2, "but the file has 0"),
        (GR, f"s td {10**12} 2 2\nb {10**12} 1 2\n{10**12} 1\n", 2, "bag 1 is missing"),
        (f"p tw {10**7} 0\n", TD, 2, "the header says 2 vertices"),
        (f"p tw {10**7} 0\n", f"s td 1 1 {10**7}\nb 1 1\n", 1, "in no bag; vertex 2"),
        (f"p tw {10**7} 0\n", "1\n0\n", 2, "ends after the depth and 1 parent"),
    ],
)
def test_a_header_reserves_little(write, graph, answer, code, message):
    name = "a.td" if answer.startswith("s") else "a.tree"
    with start_in_little_memory(write("g.gr", graph), write(name, answer)) as process:
        assert message in process.communicate()[0].decode()
    assert process.returncode == code


@needs_rlimit
@pytest.mark.parametrize("piece", [b"c\n", b"1"])
@pytest.mark.parametrize(("options", "code"), [([], 3), (["--limit-bytes", "1000"], 2)])
def test_endless_standard_input(write, piece, options, code):
    with start_in_little_memory("-", write("a.td", TD), *options) as process:
        with suppress(BrokenPipeError):
            while True:
                process.stdin.write(piece * 2**16)
        assert process.wait() == code


@pytest.mark.parametrize("compress", COMPRESSORS)
@pytest.mark.parametrize("piece", [b"\0", b"\n", b"c\n"])
def test_a_bomb(write, monkeypatch, compress, piece):
    monkeypatch.setattr(policy, "FREE_EXPANSION_BYTES", 1000)
    path = write("g", compress(piece * 10**5) * 20)
    with pytest.raises(InputError, match="holds more than the limit"):
        read_bytes(path)
    with reading_under(Policy(limit_bytes=len(piece) * 2 * 10**6)):
        assert read_bytes(path).data == piece * 2 * 10**6


def test_an_xz_header_that_demands_a_huge_dictionary(write):
    packed = bytearray(lzma.compress(GR.encode()))
    packed[16] = 40  # 4 GiB, in the header of the first block
    packed[20:24] = zlib.crc32(packed[12:20]).to_bytes(4, "little")
    for before in (b"", lzma.compress(b"c\n")):
        with pytest.raises(InputError, match="bytes of memory; --limit-bytes"):
            read_bytes(write("g", before + packed))


@pytest.mark.parametrize("compress", COMPRESSORS)
def test_no_later_stream_is_dropped(write, compress):
    first, second = compress(b"1 2\n"), compress(b"2 3\n")
    padding = bytes(20_000)
    assert read_bytes(write("g", first + padding + second + padding)).data == b"1 2\n2 3\n"
    for damaged in (second[:-6], b"x" + second[1:]):
        with pytest.raises(InputError, match="damaged"):
            read_bytes(write("g", first + damaged))


def test_a_td_is_checked_without_slow_imports(write):
    program = (
        "import atexit, sys; before = set(sys.modules);"
        "atexit.register(lambda: print(*set(sys.modules) - before));"
        "from certify.cli.main import main; main()"
    )
    command = [sys.executable, "-c", program, "check", write("g.gr", GR), write("a.td", TD)]
    loaded = set(subprocess.check_output(command, text=True).split())
    assert "certify.kinds.tree_decomposition" in loaded
    slow = "bz2 csv dataclasses gzip json lzma networkx pathlib pydantic"
    assert not loaded.intersection(slow.split())
