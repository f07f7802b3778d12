"""`certify convert`."""

from typing import Any

from certify.cli import conventions
from certify.cli.conventions import Exit
from certify.cli.parsing import Parser
from certify.convert import convert
from certify.formats.pace.writing import is_renumbered
from certify.options import LIMITS, OPTIONS, READING, read_options

_DESCRIPTION = """\
Write GRAPH as a PACE .gr, and a valid certificate's decomposition or forest as a .td or .tree.

With a certificate, the .gr is the graph that its .td or .tree is about: for a partition the
quotient, and for a forest the subgraph that it covers.

From a minimum-coloring certificate, a .cnf is the formula that rules out one color fewer, as
DIMACS. All else is checked, but it is not solved: the claim holds if it is unsatisfiable."""


def run(arguments: list[str]) -> Exit:
    parser = Parser("convert", "GRAPH [CERT] -o FILE [-o FILE]...", _DESCRIPTION)
    parser.add_argument("graph", metavar="GRAPH")
    parser.add_argument("certificate", nargs="?", metavar="CERT")
    parser.add_argument(
        "-o",
        "--output",
        action="append",
        required=True,
        metavar="FILE",
        help="its ending, .gr, .td, .tree or .cnf, says what to write",
    )
    parser.add_argument("--names", metavar="FILE", help="write 'number name' lines here")
    parser.add_options(
        name for name, option in OPTIONS.items() if option.group in (LIMITS, READING)
    )
    parser.add_json_option()
    options: dict[str, Any] = vars(parser.parse_intermixed_args(arguments))
    graph, certificate, outputs, names, as_json = map(
        options.pop, ("graph", "certificate", "output", "names", "json")
    )
    written = convert(graph, certificate, outputs, names, read_options(**options))
    notes = written.notes
    if names is None and is_renumbered(written.names):
        notes.append("the vertices are numbered anew; --names writes how")
    data = {"files": outputs, "names": written.names, "notes": notes}
    conventions.show(f"wrote {', '.join(outputs)}", data, notes, as_json)
    return Exit.OK
