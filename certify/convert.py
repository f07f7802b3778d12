"""A graph, or a valid certificate's decomposition or forest, as PACE files; a formula as DIMACS."""

import os
from collections.abc import Sequence
from typing import NamedTuple, NoReturn

from certify.check import STOPS, Answer, Checked, certificate_answer, decide, finding_of, parse
from certify.finding import Finding
from certify.formats.errors import InputError
from certify.formats.output import check_destinations, write_files
from certify.formats.pace.writing import PaceFiles, pace_suffix
from certify.formats.policy import reading_under
from certify.formats.text import FilePath, Text, read_bytes
from certify.kinds import kind_named
from certify.options import GraphInput, Options
from certify.question import Question, edges_by_name, pose, require_one_standard_input


class Converted(NamedTuple):
    names: list[str]  # of the vertices 1, 2, ... in the PACE files
    notes: list[str]


def convert(
    graph: GraphInput,
    given: object,
    outputs: Sequence[FilePath],
    names_path: str | None,
    options: Options,
) -> Converted:
    require_one_standard_input([graph, given])
    paths = [os.fspath(path) for path in outputs]
    inputs = [os.fspath(each) for each in (graph, given) if isinstance(each, str | os.PathLike)]
    check_destinations([*paths, names_path], inputs)
    formulas = [path for path in paths if Text(path, "").suffix == ".cnf"]
    for path in paths:
        if path not in formulas and pace_suffix(path) is None:
            raise InputError("the name must end in one of .gr, .td, .tree, .cnf", path)
    if names_path is not None and formulas == paths:
        raise InputError("--names is for PACE files; a .cnf does not number the vertices")
    with reading_under(options.policy):
        question = pose(graph, options)
        answer = None if given is None else _certificate(given)

    named, contents = question.graph, {}
    files = PaceFiles(named.names, edges_by_name(named), named.named_by_order)
    if formulas:
        if answer is None or answer.kind.name != "minimum-coloring":
            raise InputError("a .cnf is written from a minimum-coloring certificate", formulas[0])
        contents = dict.fromkeys(formulas, _unsolved_formula(question, answer))
    elif answer is not None:
        if not (checked := decide(question, answer)).finding:
            _refuse(checked.finding, answer)
        files = pace_files(checked)
    contents |= {path: files.content(path) for path in paths if path not in formulas}
    if names_path is not None:
        contents[names_path] = "".join(f"{at} {name}\n" for at, name in enumerate(files.names, 1))
    write_files(contents)
    return Converted([] if formulas == paths else files.names, named.notes)


def pace_files(checked: Checked) -> PaceFiles:
    """The .gr among them is the graph that the decomposition or the forest is of."""
    kind = kind_named(checked.finding.kind)
    if kind.pace is None:
        raise InputError(f"a {kind.name} has no decomposition or forest to write")
    return kind.pace(checked.question.graph_as_read, checked.question.graph.names, checked.value)


def _certificate(given: object) -> Answer:
    if isinstance(given, str | os.PathLike):
        return certificate_answer(binary := read_bytes(given), binary.source)
    return certificate_answer(given, "the certificate")


def _unsolved_formula(question: Question, answer: Answer) -> str:
    from certify.kinds.minimum_coloring import formula_to_refute

    try:
        question, value = parse(question, answer)
        return formula_to_refute(question, value).dimacs
    except STOPS as stop:
        _refuse(finding_of(stop, question, answer.kind), answer)


def _refuse(finding: Finding, answer: Answer) -> NoReturn:
    raise InputError(f"is not converted, since it is {finding._replace(read=None)}", answer.source)
