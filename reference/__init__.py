"""The constructions of Pilipczuk and Siebertz, on networkx graphs.

The names below are the public interface; the submodules are not. See docs/python.md.
"""

from certify.formats.errors import InputError
from reference.graphs.embedding import Embedding
from reference.graphs.near_embedding import MinorStructure, NearEmbedding, Vortex
from reference.graphs.planar_embedding import NotPlanarError, fast_planarity
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.improved.genus_search.search import embed, near_embed
from reference.improved.greedy import color_greedy
from reference.improved.kuratowski import kuratowski_minor
from reference.improved.minimum.interval import minimum_coloring
from reference.improved.narrowest import color_graph
from reference.improved.product import color_product, product_bound
from reference.improved.structure.decompose import decompose
from reference.improved.subgraph.search import find_subgraph
from reference.improved.tripods.partitions import partition_tripods, partition_vertical
from reference.paper.corollary08_geodesics import lift_through_geodesics
from reference.paper.lemma06_layering import lift_through_layering
from reference.paper.lemma07_partition import lift_through_partition
from reference.paper.lemma09_torsos import lift_through_torsos
from reference.paper.lemma11_margins import Margins
from reference.paper.lemma14_skeleton import color_skeleton, skeleton
from reference.paper.lemma15_treewidth import color_bounded_treewidth, treewidth_bound
from reference.paper.lemma17_cut_graph import cut_graph
from reference.paper.lemma22_treedepth_subgraph import find_subgraph_in_forest
from reference.paper.lemma24_color_coding import color_coding_family, perfect_family
from reference.paper.proposition23_treedepth import NotCenteredError, treedepth_forest
from reference.paper.theorem02_minor_closed import color_minor_structure, minor_structure_bound
from reference.paper.theorem03_surfaces import color_surface, surface_bound
from reference.paper.theorem04_partition.theorem import partition_planar
from reference.paper.theorem16_planar import color_planar, planar_bound
from reference.paper.theorem18_surface_partition import partition_surface
from reference.paper.theorem19_nearly_embeddable import (
    color_nearly_embeddable,
    nearly_embeddable_bound,
)
from reference.results.certificate import certificate
from reference.results.coloring import Coloring, MinimumColoring, color_distinct
from reference.results.minor_model import MinorModel
from reference.results.optimum import Optimum
from reference.results.partitions import (
    CutGraph,
    DistanceWitness,
    GeodesicPartition,
    LayeredPartition,
)
from reference.results.reading import read_embedding
from reference.results.subgraph_embedding import SubgraphEmbedding
from reference.results.treedepth_forest import TreedepthForest
from reference.search.interface import search_colorings, search_graphs
from reference.search.optima import minimum_treedepth, minimum_treewidth
from reference.search.running import SearchSummary

__all__ = [
    "Coloring",
    "CutGraph",
    "DistanceWitness",
    "Embedding",
    "GeodesicPartition",
    "InputError",
    "LayeredPartition",
    "Margins",
    "MinimumColoring",
    "MinorModel",
    "MinorStructure",
    "NearEmbedding",
    "NotCenteredError",
    "NotPlanarError",
    "Optimum",
    "SearchSummary",
    "SubgraphEmbedding",
    "TreeDecomposition",
    "TreedepthForest",
    "Vortex",
    "certificate",
    "color_bounded_treewidth",
    "color_coding_family",
    "color_distinct",
    "color_graph",
    "color_greedy",
    "color_minor_structure",
    "color_nearly_embeddable",
    "color_planar",
    "color_product",
    "color_skeleton",
    "color_surface",
    "cut_graph",
    "decompose",
    "embed",
    "fast_planarity",
    "find_subgraph",
    "find_subgraph_in_forest",
    "kuratowski_minor",
    "lift_through_geodesics",
    "lift_through_layering",
    "lift_through_partition",
    "lift_through_torsos",
    "minimum_coloring",
    "minimum_treedepth",
    "minimum_treewidth",
    "minor_structure_bound",
    "near_embed",
    "nearly_embeddable_bound",
    "partition_planar",
    "partition_surface",
    "partition_tripods",
    "partition_vertical",
    "perfect_family",
    "planar_bound",
    "product_bound",
    "read_embedding",
    "search_colorings",
    "search_graphs",
    "skeleton",
    "surface_bound",
    "treedepth_forest",
    "treewidth_bound",
]
