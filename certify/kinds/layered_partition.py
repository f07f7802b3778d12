"""Layered partitions: parts that have few vertices in each layer."""

from certify.core.layered_partition import check_layered_partition
from certify.finding import Proved
from certify.formats.wording import counted
from certify.kinds import Kind, as_it_is
from certify.kinds._rows import pace_of_quotient
from certify.question import Question
from certify.schema import certificates


def check(question: Question, given: certificates.LayeredPartitionCertificate) -> Proved:
    graph, tree, layers = question.edge_list(), given.decomposition, given.layers
    facts = check_layered_partition(graph, given.parts, layers, tree.bags, tree.parents)
    sentence = (
        f"a partition into {counted(facts['parts'], 'part')}, of layered width "
        f"{facts['layered_width']}, with a tree decomposition of the quotient of width "
        f"{facts['width']}"
    )
    if paths := facts.get("vertical_paths"):
        shape = "tree" if layers.count(0) == 1 else "forest"
        sentence += f"; each part is at most {counted(paths, 'vertical path')} of one BFS {shape}"
    return Proved(facts, sentence)


KIND = Kind(
    name="layered-partition",
    readers={"certificate": as_it_is},
    check=check,
    facts=["parts", "width", "layered_width", "vertical_paths"],
    options=["--max-width", "--max-layered-width"],
    picture=lambda draw, given: draw.partition(given.parts, layers=given.layers),
    pace=lambda graph, names, given: pace_of_quotient(
        graph, names, given.parts, given.decomposition
    ),
)
