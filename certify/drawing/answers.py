"""Check an answer file, and draw it if it is valid."""

from itertools import pairwise

from certify.checking.certificates import certificate_claim
from certify.checking.claim import decide
from certify.checking.files import claim_of_file
from certify.checking.request import Request
from certify.checking.rotations import read_embedding
from certify.core.tree_decomposition import parents_of_tree
from certify.drawing import markings, trees
from certify.drawing.certificates import certificate_picture
from certify.drawing.page import write_picture
from certify.drawing.partitions import partition_picture
from certify.drawing.scene import Picture
from certify.drawing.view import Scope
from certify.finding import Finding
from certify.formats.answers.certificates import parse_certificate
from certify.formats.answers.colorings import parse_coloring
from certify.formats.answers.detection import detect_answer
from certify.formats.answers.mappings import parse_mappings
from certify.formats.answers.tripods import parse_tripods, tripod_legs
from certify.formats.answers.vertex_rows import parse_paths, parse_vertex_rows
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.pace.decomposition import parse_pace_decomposition
from certify.formats.pace.forest import parse_pace_forest
from certify.formats.text import Binary
from certify.formats.wording import counted, excerpt


def draw_answer(
    path: str, graph: NamedGraph, answer: Binary, request: Request, size: int, center: str | None
) -> Finding:
    """The checker's finding. Only a valid answer is drawn; the notes join the graph's."""
    if center is not None and center not in graph.lazy_names:
        raise InputError(f"has no vertex {excerpt(center)}, which --center names", graph.source)
    scope = Scope(size, None if center is None else graph.names.index(center))
    as_coloring = request.implied_kind() == "centered-coloring"
    form = detect_answer(
        answer, graph, request.kind, as_coloring=as_coloring, has_pattern=bool(request.pattern)
    )
    if form == "certificate":
        given = parse_certificate(answer.text())
        claim = certificate_claim(graph, given, answer.source, request)
    else:
        claim = claim_of_file(answer, graph, request)
    # Without -p the checker rejects only what is not proper, and its search for p can take long.
    if (
        is_unclaimed := form == "coloring"
        and request.p is None
        and claim.kind != "minimum-coloring"
    ):
        request.p = 1
    if not (finding := decide(claim, graph, request)):
        return finding
    if is_unclaimed:
        message = f"a proper coloring with {counted(finding.facts['colors'], 'color')}"
        finding = finding._replace(message=message)

    if form == "certificate":
        picture = certificate_picture(graph, scope, given)
    else:  # the readers' notes were taken by the check
        picture = _bare_picture(form, answer, graph.replace(notes=[]), scope, request)
    title = finding.message[:1].upper() + finding.message[1:]
    graph.notes += [*finding.notes, *write_picture(path, picture, title)]
    return finding


def _bare_picture(
    form: str, answer: Binary, graph: NamedGraph, scope: Scope, request: Request
) -> Picture:
    if form in ("rotations", "embedding"):
        embedding = read_embedding(form, answer, graph)
        return markings.embedding_picture(graph, scope, embedding.rotations, embedding.twisted)
    text = answer.text()
    match form:
        case "coloring":
            return markings.coloring_picture(graph, scope, parse_coloring(text, graph).colors)
        case "td":
            tree = parse_pace_decomposition(text, graph)
            parents = parents_of_tree(len(tree.bags), tree.edges)
            return trees.decomposition_picture(graph, scope, tree.bags, parents, first_number=1)
        case "tree":
            return trees.forest_picture(graph, scope, parse_pace_forest(text, graph).parents)
        case "paths":
            return partition_picture(graph, scope, parse_paths(text, graph).rows, first_number=1)
        case "tripods" if request.kind == "geodesic-partition":
            return partition_picture(graph, scope, tripod_legs(text, graph).rows, first_number=1)
        case "tripods":
            legs = parse_tripods(text, graph).legs
            parts = [legs[at] + legs[at + 1] + legs[at + 2] for at in range(0, len(legs), 3)]
            return partition_picture(graph, scope, parts, legs=legs)
        case "cut":
            walks = parse_vertex_rows(text, graph).rows
            vertices = [[vertex] for vertex in sorted({v for walk in walks for v in walk})]
            edges = [edge for walk in walks for edge in pairwise(walk)]
            return markings.cut_picture(graph, scope, vertices, edges)
        case "mappings" if request.pattern is not None:
            mappings = parse_mappings(text, graph, request.pattern).mappings
            picture = markings.copy_picture(
                graph, scope, request.pattern, next(iter(mappings), None)
            )
            if len(mappings) > 1:
                picture.notes.append(f"only the first of the {len(mappings)} mappings is shown")
            return picture
    raise RuntimeError(f"there is no picture for an answer of the form {form}")
