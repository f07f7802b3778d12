"""The results of the constructions, written out as certificates."""

from typing import Any, TypeAlias

import networkx as nx
from pydantic import ValidationError

from certify.formats.errors import InputError, require_p
from certify.formats.named_graph import from_networkx, require_undirected, vertex_names
from certify.schema import certificates
from reference.graphs.basics import Graph
from reference.graphs.embedding import Embedding
from reference.graphs.near_embedding import MinorStructure, NearEmbedding, Structure
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.results.coloring import Coloring, MinimumColoring
from reference.results.derivation import derivation
from reference.results.indexing import Indexing, integers, parents
from reference.results.minor_model import MinorModel
from reference.results.optimum import Optimum
from reference.results.partitions import CutGraph, GeodesicPartition, LayeredPartition
from reference.results.subgraph_embedding import SubgraphEmbedding
from reference.results.treedepth_forest import TreedepthForest

Result: TypeAlias = (
    Coloring
    | MinimumColoring
    | GeodesicPartition
    | LayeredPartition
    | TreeDecomposition
    | CutGraph
    | Structure
    | TreedepthForest
    | SubgraphEmbedding
    | MinorModel
    | Optimum
)


def certificate(graph: Graph, result: Result) -> dict[str, Any]:
    """The certificate of a result about `graph`, ready for `json.dump` or `certify.check`.

    A coloring that rests on an inner method's plain mapping gets no derivation.
    """
    require_undirected(graph)
    try:
        graph = _as_its_proof_numbers_it(graph, result)
        fields = _fields(graph, Indexing(graph), result)
        model = certificates.ADAPTER.validate_python(
            {"format": certificates.FORMAT, "vertices": vertex_names(graph), **fields}
        )
    except (TypeError, ValidationError) as error:
        raise InputError(
            f"the result holds a wrong value: {' '.join(str(error).split())[:200]}"
        ) from error
    except KeyError as error:
        cause = f"the result does not fit the graph at the vertex {error.args[0]!r}"
        raise InputError(cause) from None
    written = model.model_dump(exclude_none=True)
    if isinstance(result, SubgraphEmbedding):
        written.setdefault("mapping", None)  # this null is the claim, and no default
    return written


def _as_its_proof_numbers_it(graph: Graph, result: Result) -> Graph:
    """A proof has indices of its own. Raises KeyError if it is about other vertices."""
    if not isinstance(result, Optimum | MinimumColoring) or result.proof is None:
        return graph
    order = list(result.vertices if isinstance(result, Optimum) else result.colors)
    for stray in set(order).symmetric_difference(graph):
        raise KeyError(stray)
    ordered: Graph = nx.empty_graph(order)
    return ordered


def _quotient_tree(partition: GeodesicPartition | LayeredPartition) -> dict[str, Any]:
    part_index = {part[0]: position for position, part in enumerate(partition.parts)}
    tree = partition.decomposition
    bags = [sorted(part_index[first] for first in bag) for bag in tree.bags]
    return {"bags": bags, "parents": parents(tree)}


def _pattern(result: SubgraphEmbedding | MinorModel) -> dict[str, Any]:
    pattern = from_networkx(result.pattern)
    return {"vertices": pattern.names, "edges": list(map(list, pattern.edges))}


def _fields(graph: Graph, at: Indexing, result: Result) -> dict[str, Any]:
    match result:
        case Coloring():
            return {
                "kind": "centered-coloring",
                "p": require_p(result.p),
                "colors": integers(result.colors[vertex] for vertex in graph),
                "derivation": derivation(at, result),
                "structure": result.structure and _fields(graph, at, result.structure),
            }
        case MinimumColoring():
            if result.minimum is None:
                cause = f"the minimum is only known to lie from {result.lower} to {result.upper}"
                raise InputError(f"{cause}; certify Coloring(p, colors) instead")
            return {
                "kind": "minimum-coloring",
                "p": require_p(result.p),
                "colors": integers(result.colors[vertex] for vertex in graph),
                "encoding": result.encoding,
                "sets": at.lists(result.sets),
                "proof": result.proof,
            }
        case Optimum():
            if result.minimum is None:
                cause = f"the minimum is only known to lie from {result.lower} to {result.upper}"
                raise InputError(f"{cause}; certify its `best` instead")
            fields = _fields(graph, at, result.best)
            fields.pop("omitted", None)
            kind = "minimum-treewidth" if "bags" in fields else "minimum-treedepth"
            return fields | {"kind": kind, "proof": result.proof}
        case GeodesicPartition():
            return {
                "kind": "geodesic-partition",
                "parts": at.lists(result.parts),
                "exceptional": integers(result.exceptional),
                "witnesses": at.witnesses(result.witnesses),
                "decomposition": _quotient_tree(result),
            }
        case LayeredPartition():
            return {
                "kind": "layered-partition",
                "parts": at.lists(result.parts),
                "layers": integers(result.layers[vertex] for vertex in graph),
                "decomposition": _quotient_tree(result),
            }
        case TreeDecomposition():
            return {"kind": "tree-decomposition", **at.tree(result)}
        case Embedding():
            return {"kind": "surface-embedding", **at.embedding(result, graph)}
        case CutGraph():
            return {
                "kind": "cut-graph",
                "edges": at.lists(result.edges),
                "geodesics": at.lists(result.geodesics),
                "witnesses": at.witnesses(result.witnesses),
                "embedding": at.embedding(result.embedding, graph),
            }
        case NearEmbedding():
            return {"kind": "near-embedding", **at.near_embedding(result, graph)}
        case MinorStructure():
            orders = [sorted(bag, key=at.index.__getitem__) for bag in result.decomposition.bags]
            if len(orders) != len(result.torsos):
                raise InputError(f"there are {len(orders)} bags but {len(result.torsos)} torsos")
            torsos = list(map(at.near_embedding, result.torsos, orders))
            return {"kind": "minor-structure", **at.tree(result.decomposition), "torsos": torsos}
        case TreedepthForest():
            above: list[int | None] = [None] * len(graph)
            for vertex, parent in result.parents.items():
                above[at.index[vertex]] = None if parent is None else at.index[parent]
            omitted = at.vertices(vertex for vertex in graph if vertex not in result.parents)
            return {"kind": "treedepth-forest", "parents": above, "omitted": omitted or None}
        case SubgraphEmbedding():
            mapping = result.mapping
            images = None if mapping is None else at.vertices(mapping[w] for w in result.pattern)
            return {"kind": "subgraph-embedding", "pattern": _pattern(result), "mapping": images}
        case MinorModel():
            sets = at.lists(list(result.branch_sets[w]) for w in result.pattern)
            return {"kind": "minor-model", "pattern": _pattern(result), "branch_sets": sets}
        case _:
            cause = f"a {type(result).__name__} has no certificate"
            raise InputError(f"{cause}; wrap a mapping of colors in Coloring(p, colors)")
