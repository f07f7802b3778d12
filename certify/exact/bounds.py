"""What a solver for an optimum gives, each time that it has learned more."""

from collections.abc import Callable
from typing import Any, NamedTuple


class Bounds(NamedTuple):
    """Nothing here is trusted. The optimum is settled once the two bounds meet."""

    lower: int
    upper: int
    answer: dict[str, Any]  # the fields of a certificate whose depth or width is `upper`
    proof: Callable[[], object]  # builds the field `proof` for `lower`, which can take a while
