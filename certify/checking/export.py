"""A graph, or a valid certificate's decomposition or forest, as PACE files; a formula as DIMACS."""

import os
from collections.abc import Sequence
from typing import NamedTuple

from certify.checking.certificates import check_certificate, judged
from certify.checking.entry import GraphInput, open_graph, require_one_standard_input
from certify.checking.minimum import check_all_but_formula, formula_of
from certify.checking.request import Request
from certify.core.graph import Graph
from certify.finding import Finding
from certify.formats.answers.certificates import parse_certificate, validate_certificate
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.output import check_destinations, write_files
from certify.formats.pace.writing import PaceFiles, pace_suffix
from certify.formats.policy import reading_under
from certify.formats.text import FilePath, Text, read_text
from certify.schema import certificates


class Exported(NamedTuple):
    names: list[str]  # of the vertices 1, 2, ... in the PACE files
    notes: list[str]


def export(
    graph: GraphInput,
    given: object,
    outputs: Sequence[FilePath],
    names_path: str | None,
    request: Request,
) -> Exported:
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
    with reading_under(request.policy):
        named = open_graph(graph, request.format)
        certificate, source = (None, "") if given is None else _read_certificate(given)
    contents: dict[str, str] = {}
    if isinstance(certificate, certificates.MinimumColoringCertificate) and formulas:
        contents = dict.fromkeys(formulas, _unsolved_formula(named, certificate, source, request))
        certificate = None  # it has nothing for a PACE file
    elif formulas:
        raise InputError("a .cnf is written from a minimum-coloring certificate", formulas[0])
    elif certificate is not None:
        _require_valid(check_certificate(named, certificate, request), source)
    files = pace_files(named, certificate)
    contents |= {path: files.content(path) for path in paths if path not in formulas}
    if names_path is not None:
        contents[names_path] = "".join(f"{at} {name}\n" for at, name in enumerate(files.names, 1))
    write_files(contents)
    return Exported([] if formulas == paths else files.names, named.notes)


def pace_files(named: NamedGraph, certificate: certificates.Certificate | None) -> PaceFiles:
    """The graph is the one that the decomposition or the forest is of."""
    edges = [(named.names[one], named.names[other]) for one, other in named.edges]
    if certificate is None:
        return PaceFiles(named.names, edges, named.named_by_order)
    names = certificate.vertices
    match certificate:
        case certificates.TreeDecompositionCertificate() | certificates.MinorStructureCertificate():
            bags = [[names[vertex] for vertex in bag] for bag in certificate.bags]
            tree = bags, certificate.parents
            return PaceFiles(named.names, edges, named.named_by_order, decomposition=tree)
        case certificates.TreedepthForestCertificate():
            omitted = set(certificate.omitted or ())
            parents = {
                names[vertex]: None if parent is None else names[parent]
                for vertex, parent in enumerate(certificate.parents)
                if vertex not in omitted
            }
            kept = [name for name in named.names if name in parents]
            inside = [edge for edge in edges if edge[0] in parents and edge[1] in parents]
            return PaceFiles(kept, inside, named.named_by_order, forest=parents)
        case certificates.GeodesicPartitionCertificate():
            return _of_quotient(edges, certificate, set(certificate.exceptional))
        case certificates.LayeredPartitionCertificate():
            return _of_quotient(edges, certificate, set())
        case _:
            raise InputError(f"a {certificate.kind} has no decomposition or forest to write")


def _of_quotient(
    edges: Sequence[tuple[str, str]],
    partition: certificates.GeodesicPartitionCertificate | certificates.LayeredPartitionCertificate,
    exceptional: set[int],
) -> PaceFiles:
    """The parts keep their order, and each has the name of its first vertex."""
    names = partition.vertices
    ordinary = [part for at, part in enumerate(partition.parts) if at not in exceptional]
    first = {names[vertex]: names[part[0]] for part in ordinary for vertex in part}
    merged = [(first[u], first[v]) for u, v in edges if u in first and v in first]
    tree = partition.decomposition
    bags = [[names[partition.parts[at][0]] for at in bag] for bag in tree.bags]
    firsts = [names[part[0]] for part in ordinary]
    return PaceFiles(firsts, merged, True, decomposition=(bags, tree.parents))


def _read_certificate(given: object) -> tuple[certificates.Certificate, str]:
    if isinstance(given, str | os.PathLike):
        text = read_text(given)
        return parse_certificate(text), text.source
    return validate_certificate(given, "the certificate"), "the certificate"


def _require_valid(finding: Finding, source: str) -> None:
    if not finding:
        raise InputError(f"is not converted, since it is {finding}", source)


def _unsolved_formula(
    named: NamedGraph,
    certificate: certificates.MinimumColoringCertificate,
    source: str,
    request: Request,
) -> str:
    dimacs = ""

    def build(graph: Graph) -> Finding:
        nonlocal dimacs
        if finding := check_all_but_formula(graph, certificate, request):
            dimacs, _ = formula_of(graph, certificate, request)
        return finding

    _require_valid(judged(named, certificate, request, build), source)
    return dimacs
