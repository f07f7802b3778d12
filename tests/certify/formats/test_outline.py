import pytest

from certify import InputError
from certify.formats.embedded.outline import Section, is_outline, parse_outline
from certify.formats.text import read_text

NAMES = ["a", "b", "c", "New York", "@", 'say "x"', "#1", "C#"]


@pytest.fixture
def parse(write):
    return lambda content: parse_outline(read_text(write("s.outline", content)), NAMES).sections


def test_every_keyword(parse):
    lines = [
        "# two torsos",
        "torso a b c",
        "  apices a  # a remark",
        "vortex",
        "bag b c",
        "rotation b @",
        "twisted @ b",
        "",
        'torso "New York" "@" "say ""x""" "#1" C#',
    ]
    expected = [
        Section(2, ["a", "b", "c"], ["a"], [[["b", "c"]]], {"b": [None]}, [("b", None)]),
        Section(9, NAMES[3:]),
    ]
    assert parse("\n".join(lines)) == expected
    assert parse("\r\n".join(lines).encode("utf-16")) == expected


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        ("", 1, "is empty"),
        ("apices a\napex b", 2, "must start with one of"),
        ("apices a z", 1, "no vertex 'z'"),
        ("apices a\ntorso a b", 1, "before the first torso"),
        ("vortex\napices a", 1, "a bag line must follow"),
        ("apices\nvortex", 2, "a bag line must follow"),
        ("vortex a b", 1, "stands alone"),
        ("bag a b", 1, "after a line 'vortex'"),
        ("vortex\nbag", 2, "starts with its boundary vertex"),
        ("apices @", 1, "is a hub"),
        ("rotation a b\nrotation a c", 2, "has none yet"),
        ("rotation @ a", 1, "starts with a vertex"),
        ("rotation a b\ntwisted a", 2, "two ends"),
        ("twisted a b", 1, "need the rotations"),
        ('apices "New York', 1, "bad quoting"),
    ],
)
def test_a_malformed_outline(parse, content, line, cause):
    with pytest.raises(InputError, match=cause) as caught:
        parse(content)
    assert caught.value.line == line


def test_detection(write):
    assert is_outline(read_text(write("s.txt", "# remark\napices a")))
    assert not is_outline(read_text(write("s.txt", "c apices\ns td 1 1 1\nb 1 1")))
