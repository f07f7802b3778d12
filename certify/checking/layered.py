"""Checking a layered-partition."""

from certify.core.edge_list import EdgeList
from certify.core.layered_partition import check_layered_partition
from certify.finding import Finding
from certify.formats.wording import counted
from certify.schema.certificates import LayeredPartitionCertificate


def check_layered(graph: EdgeList, certificate: LayeredPartitionCertificate) -> Finding:
    tree, layers = certificate.decomposition, certificate.layers
    facts = check_layered_partition(graph, certificate.parts, layers, tree.bags, tree.parents)
    message = (
        f"a partition into {counted(facts['parts'], 'part')}, of layered width "
        f"{facts['layered_width']}, with a tree decomposition of the quotient of width "
        f"{facts['width']}"
    )
    if paths := facts.get("vertical_paths"):
        shape = "tree" if layers.count(0) == 1 else "forest"
        message += f"; each part is at most {counted(paths, 'vertical path')} of one BFS {shape}"
    return Finding(verdict="valid", kind=certificate.kind, message=message, facts=facts)
