from functools import partial

import pytest

from certify.formats.answers.colorings import parse_coloring
from certify.formats.answers.mappings import parse_mappings
from certify.formats.answers.tripods import parse_tripods
from certify.formats.embedded.triangles import parse_triangles
from certify.formats.graphs.files import read_named_graph
from certify.formats.policy import Policy, reading_under
from certify.formats.text import read_text
from tests.certify.formats.answering import answer, cycle, refused
from tests.certify.formats.test_lhp_files import FACES, TRIPODS

STRICT = Policy(strict=True)
CONCUSS = "2\n1: 0 \n2: 1 \n"
DIMACS = "c two\ns col 2\nl 1 1\nl 2 2\n"
GLASGOW = "status = true\nmapping = (1 -> 2) (2 -> 1) \n"

coloring = partial(parse_coloring, graph=cycle(1, 2))
mappings = partial(parse_mappings, host=cycle(1, 2), pattern=cycle(1, 2))
tripods = partial(parse_tripods, graph=cycle(0, 1, 2, 3))


@pytest.mark.parametrize(
    ("parse", "content"),
    [
        (coloring, CONCUSS),
        (coloring, CONCUSS.replace("\n", "\r\n")),
        (coloring, DIMACS),
        (coloring, "# a table\n\nvertex,color\n1,red\n2,blue"),
        (mappings, GLASGOW),
        (mappings, "# a table\n\n1,2\n2,1"),
        (tripods, TRIPODS),
        (parse_triangles, FACES),
        (parse_triangles, "3\n0 1 3 \n1 2 3 \n2 0 3 \n"),
    ],
)
def test_accepted(parse, content):
    with reading_under(STRICT):
        parse(answer(content))


@pytest.mark.parametrize(
    ("parse", "content", "line"),
    [
        (coloring, CONCUSS + "\n", 4),
        (coloring, "# note\n" + CONCUSS, 1),
        (coloring, CONCUSS.replace(": 1", ": 2"), 3),
        (coloring, CONCUSS.replace(": 1", ": 1.0"), 3),
        (coloring, DIMACS.replace("s col 2\n", ""), 2),
        (coloring, DIMACS.replace("c two", "colors"), 1),
        (coloring, DIMACS.replace("l 2 2", "l 2 2.0"), 4),
        (mappings, GLASGOW.replace("status = true\n", ""), 1),
        (mappings, GLASGOW.replace("true", "TRUE"), 1),
        (mappings, GLASGOW.replace(" -> ", "->"), 2),
        (mappings, GLASGOW + "# done\n", 3),
        (mappings, GLASGOW + "Mapping = (1->2) (2->1)\n", 3),
        (tripods, TRIPODS.replace("3 0", "3,0"), 5),
        (tripods, "\n" + TRIPODS, 1),
        (parse_triangles, FACES + "# end\n", 6),
        (parse_triangles, FACES.replace("0 2 1", "0 1 2"), 3),
        (parse_triangles, "2\n0 1 2\n0 2 3\n", 1),
    ],
)
def test_refused_only_under_strict(parse, content, line):
    parse(answer(content))
    with reading_under(STRICT), refused(line, ""):
        parse(answer(content))


@pytest.mark.parametrize("name", ["karate", "netscience", "codeminer", "grid30x30"])
def test_what_concuss_wrote(data, name):
    graph = read_named_graph(data / "concuss" / f"{name}.txt")
    for path in (data / "concuss").glob(f"{name}.*.coloring"):
        with reading_under(STRICT):
            assert len(parse_coloring(read_text(path), graph).colors) == len(graph.names)
