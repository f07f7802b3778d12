import os
import stat
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from certify import InputError
from certify.formats.output import check_destinations, write_files
from certify.formats.text import read_text
from tests.locations import COMMANDS


@pytest.mark.parametrize(
    ("suffix", "start"), [("", b"text"), (".gz", b"\x1f\x8b"), (".xz", b"\xfd7z"), (".bz2", b"BZh")]
)
def test_the_name_chooses_the_compression(tmp_path, suffix, start):
    path = tmp_path / f"out{suffix}"
    write_files({str(path): "text é\n"})
    assert path.read_bytes().startswith(start)
    assert read_text(path).content == "text é\n"


def test_a_failure_on_one_file_replaces_none(tmp_path, write):
    old = write("old", "old")
    with pytest.raises(InputError, match="cannot be written"):
        write_files({str(old): "new", str(tmp_path / "no" / "folder"): "new"})
    assert list(tmp_path.iterdir()) == [old]
    assert old.read_text() == "old"


def test_links_and_permissions_survive(tmp_path, write):
    target, link = write("target", "old"), tmp_path / "link"
    target.chmod(0o640)
    link.symlink_to(target)
    write_files({str(link): "new"})
    assert link.is_symlink()
    assert (target.read_text(), stat.S_IMODE(target.stat().st_mode)) == ("new", 0o640)


def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    write_files({str(pipe): "text"})
    assert os.read(reader, 10) == b"text"
    os.close(reader)
    assert pipe.is_fifo()


def color(folder, *options, **streams):
    (folder / "g.edges").write_text("a b\n")
    command = [COMMANDS / "centered", "color", "g.edges", "-p", "1", *options]
    return subprocess.run(command, cwd=folder, check=False, **streams).returncode


@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1", "link", "log"])
def test_a_log_keeps_what_it_had(tmp_path, write, name):
    log = write("log", "earlier\n")
    (tmp_path / "link").symlink_to("/dev/stdout")
    with log.open("a") as stream:
        assert color(tmp_path, "--coloring", name, stdout=stream) == 0
    lines = log.read_text().splitlines()
    assert lines[0] == "earlier"
    assert [line.split()[0] for line in lines[1:3]] == ["a", "b"]
    assert "centered coloring" in lines[3]


def test_two_streams_and_the_summary_share_a_file(tmp_path):
    options = ["--coloring", "/dev/stdout", "-o", "/dev/stderr"]
    with (tmp_path / "log").open("w") as stream:
        assert color(tmp_path, *options, stdout=stream, stderr=stream) == 0
    content = (tmp_path / "log").read_text()
    assert content.count("\n") == 4
    assert all(part in content for part in ("b ", '"kind"', "centered coloring"))


@pytest.mark.parametrize("folder", ["/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"])
def test_a_descriptor_is_written_at_its_position(tmp_path, folder):
    if not Path(folder).is_dir():
        pytest.skip(f"there is no {folder}")
    with (tmp_path / "log").open("wb", buffering=0) as stream:
        stream.write(b"1")
        write_files({f"{folder}/{stream.fileno()}": "2"})
        stream.write(b"3")
    assert (tmp_path / "log").read_text() == "123"


def test_a_full_pipe_that_does_not_block_gets_everything():
    reader, writer = os.pipe()
    os.set_blocking(writer, False)
    with os.fdopen(reader, "rb") as stream, ThreadPoolExecutor() as pool:
        content = pool.submit(stream.read)
        try:
            write_files({f"/dev/fd/{writer}": bytes(10**6)})
        finally:
            os.close(writer)
        assert content.result() == bytes(10**6)


def test_a_stream_gets_nothing_if_a_file_fails(tmp_path, write):
    with write("log", "old").open("a") as stream, pytest.raises(InputError):
        write_files({f"/dev/fd/{stream.fileno()}": "new", str(tmp_path / "no" / "folder"): "new"})
    assert (tmp_path / "log").read_text() == "old"


def test_streams_that_would_lose_something_are_refused(write):
    path = write("file", "old")
    with path.open("r+") as writable, path.open() as readable:
        stream, other = (f"/dev/fd/{each.fileno()}" for each in (writable, readable))
        for outputs, inputs, cause in [
            ([stream], [str(path)], "also an input"),
            ([stream, stream], [], "also another output"),
            ([stream, str(path)], [], "also another output"),
            ([other], [], "only for reading"),
            (["/dev/fd/999"], [], "Bad file descriptor"),
        ]:
            with pytest.raises(InputError, match=cause):
                check_destinations(outputs, inputs)
    check_destinations([os.devnull, os.devnull], [os.devnull])
