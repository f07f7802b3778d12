"""The default limit on the work that checking a certificate may take."""

from certify.formats.named_graph import NamedGraph
from certify.schema.base import StrictModel
from certify.schema.certificates import Certificate

BASE_WORK = 5 * 10**8
WORK_PER_ENTRY = 1000


def default_work(graph: NamedGraph, certificate: Certificate) -> int:
    """In the units of `Budget.spend`. An entry is an edge, or an item of a certificate's list."""
    return BASE_WORK + WORK_PER_ENTRY * (len(graph.edges) + _entries(certificate))


def _entries(value: object) -> int:
    if isinstance(value, StrictModel):
        return sum(map(_entries, vars(value).values()))
    if not isinstance(value, list):
        return 0
    # The items of a list are of one type, so a list of numbers need not be walked.
    nested = value and isinstance(value[0], list | StrictModel)
    return len(value) + (sum(map(_entries, value)) if nested else 0)
