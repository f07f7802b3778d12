"""`centered color`."""

import sys
from collections.abc import Mapping
from typing import NamedTuple

import click

from certify.cli.conventions import Exit
from certify.formats.errors import InputError, require_p
from certify.formats.wording import counted
from reference.cli import options
from reference.cli.inputs import given_decomposition, given_embedding
from reference.cli.invocation import Invocation, on_graph
from reference.graphs.embedding import Embedding
from reference.graphs.near_embedding import NearEmbedding, Structure
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.improved.greedy import color_greedy
from reference.improved.narrowest import color_graph
from reference.improved.product import color_product, product_bound
from reference.paper.lemma15_treewidth import treewidth_bound
from reference.paper.theorem02_minor_closed import minor_structure_bound
from reference.paper.theorem03_surfaces import surface_bound
from reference.paper.theorem16_planar import planar_bound
from reference.paper.theorem19_nearly_embeddable import nearly_embeddable_bound
from reference.results.certificate import certificate

_NEAR_PARAMETERS = {"a": "apices", "q": "vortices", "w": "vortex_width", "g": "euler_genus"}


@click.command("color")
@options.graph
@options.p
@options.method(
    ["product", "greedy"],
    "product has a small bound for planar graphs. greedy uses the fewest colors, on any graph, "
    "but has no bound and no derivation.",
)
@click.option(
    "--effort",
    type=click.IntRange(min=0),
    metavar="N",
    help="Of greedy: 0 is one pass, and the local search grows with N. Default: 1.",
)
@options.embedding
@options.decomposition(
    "A PACE .td, an outline of apices, vortices and torsos, or a certificate of a "
    "tree-decomposition, near-embedding or minor-structure."
)
@options.output(required=False)
@options.coloring
@options.seed_and_fast
@on_graph
def color_command(
    run: Invocation,
    p: int,
    method: str,
    effort: int | None,
    embedding_path: str | None,
    decomposition_path: str | None,
    output: str | None,
    seed: int,
) -> Exit:
    """Give any GRAPH a p-centered coloring, by default through the narrowest theorem that applies.

    These are Theorem 16 for planar graphs, Theorem 3 for surfaces, Theorem 19 for apices and
    vortices, and Theorem 2 for trees of those. A tree decomposition selects Lemma 15.
    """
    require_p(p)
    if embedding_path is not None and decomposition_path is not None:
        raise InputError("give either --embedding or --decomposition, not both")
    for option, value, methods in [
        ("--effort", effort, ["greedy"]),
        ("--embedding", embedding_path, ["paper", "product"]),
        ("--decomposition", decomposition_path, ["paper"]),
    ]:
        if value is not None and method not in methods:
            raise InputError(f"{option} applies only to --method {' or '.join(methods)}")
    graph = run.graph
    if method == "greedy":
        effort = 1 if effort is None else effort
        coloring = color_greedy(graph, p, effort=effort, seed=seed)
        used = _Theorem("Greedy", f"effort {effort}", {}, None)
    elif method == "product":
        with run.needing_planar(method):
            coloring = color_product(graph, p, given_embedding(run, embedding_path))
        used = _Theorem("Product", "planar", {}, product_bound(p))
    else:
        given = (
            given_embedding(run, embedding_path)
            if decomposition_path is None
            else given_decomposition(run, decomposition_path, seed)
        )
        coloring = color_graph(graph, p, given, seed=seed)
        used = _theorem(run, p, given or coloring.structure)

    sys.set_int_max_str_digits(0)  # all input is read, and the bound can have any length
    said = {"derivation": None} if method == "greedy" else {}
    run.save(None if output is None else certificate(graph, coloring) | said, coloring.colors)

    promise = "it has no derivation" if used.bound is None else f"the bound is {used.bound}"
    message = (
        f"{used.name} ({used.premise}): a {p}-centered coloring with "
        f"{counted(coloring.color_count, 'color')}; {promise}"
    )
    facts = {"p": p, **used.facts, "colors": coloring.color_count}
    if used.bound is not None:
        facts["bound"] = used.bound
    return run.show(message, kind="centered-coloring", theorem=used.name, facts=facts)


class _Theorem(NamedTuple):
    name: str
    premise: str
    facts: Mapping[str, int]
    bound: int | None


def _theorem(run: Invocation, p: int, structure: Structure | TreeDecomposition | None) -> _Theorem:
    if structure is None:
        return _Theorem("Theorem 16", "planar", {}, planar_bound(p))
    if isinstance(structure, TreeDecomposition):
        width = structure.width
        return _Theorem("Lemma 15", f"width {width}", {"width": width}, treewidth_bound(p, width))

    facts = run.check(structure).facts
    if isinstance(structure, Embedding):
        if (genus := facts["euler_genus"]) == 0:
            return _Theorem("Theorem 16", "planar", facts, planar_bound(p))
        sides = "orientable" if facts["orientable"] else "non-orientable"
        return _Theorem(
            "Theorem 3", f"Euler genus {genus}, {sides}", facts, surface_bound(p, genus)
        )

    parameters = {name: facts[name] for name in _NEAR_PARAMETERS.values()}
    premise = ", ".join(f"{letter} = {facts[name]}" for letter, name in _NEAR_PARAMETERS.items())
    if isinstance(structure, NearEmbedding):
        return _Theorem("Theorem 19", premise, facts, nearly_embeddable_bound(p, **parameters))
    bound = minor_structure_bound(p, adhesion=facts["adhesion"], **parameters)
    premise = f"{counted(facts['torsos'], 'torso')}, {premise}, k = {facts['adhesion']}"
    return _Theorem("Theorem 2", premise, facts, bound)
