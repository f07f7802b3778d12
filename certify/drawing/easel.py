"""The pictures that a kind can choose from."""

from functools import partial

from certify.drawing import markings, partitions, trees
from certify.drawing.view import Scope
from certify.formats.named_graph import NamedGraph


class Easel:
    """A kind is handed one, and so need not import what drawing needs."""

    def __init__(self, graph: NamedGraph, scope: Scope) -> None:
        self.coloring = partial(markings.coloring_picture, graph, scope)
        self.copies = partial(markings.copy_picture, graph, scope)
        self.cut = partial(markings.cut_picture, graph, scope)
        self.embedding = partial(markings.embedding_picture, graph, scope)
        self.model = partial(markings.model_picture, graph, scope)
        self.near_embedding = partial(markings.near_embedding_picture, graph, scope)
        self.partition = partial(partitions.partition_picture, graph, scope)
        self.decomposition = partial(trees.decomposition_picture, graph, scope)
        self.forest = partial(trees.forest_picture, graph, scope)
