"""The constructions of Pilipczuk and Siebertz, on networkx graphs.

The names below are the public interface; the submodules are not. See docs/python.md.
"""

from certify.formats.errors import InputError
from reference.certificates import certificate
from reference.coloring import Coloring, color_distinct
from reference.geodesics import DistanceWitness, GeodesicPartition
from reference.graphs.planar_embedding import NotPlanarError
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.paper.corollary08_geodesics import lift_through_geodesics
from reference.paper.lemma06_layering import lift_through_layering
from reference.paper.lemma07_partition import lift_through_partition
from reference.paper.lemma09_torsos import lift_through_torsos
from reference.paper.lemma11_margins import Margins
from reference.paper.lemma14_skeleton import color_skeleton, skeleton
from reference.paper.lemma15_treewidth import color_bounded_treewidth, treewidth_bound
from reference.paper.theorem04_partition.theorem import partition_planar
from reference.paper.theorem16_planar import color_planar, planar_bound

__all__ = [
    "Coloring",
    "DistanceWitness",
    "GeodesicPartition",
    "InputError",
    "Margins",
    "NotPlanarError",
    "TreeDecomposition",
    "certificate",
    "color_bounded_treewidth",
    "color_distinct",
    "color_planar",
    "color_skeleton",
    "lift_through_geodesics",
    "lift_through_layering",
    "lift_through_partition",
    "lift_through_torsos",
    "partition_planar",
    "planar_bound",
    "skeleton",
    "treewidth_bound",
]
