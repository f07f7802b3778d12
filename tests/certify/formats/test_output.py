import os
import stat

import pytest

from certify import InputError
from certify.formats.output import write_files
from certify.formats.text import read_text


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
