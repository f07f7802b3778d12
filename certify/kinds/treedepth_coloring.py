"""Treedepth colorings: any i <= p colors induce a subgraph of treedepth at most i."""

from certify.kinds import Kind, Trial, _colors
from certify.kinds.centered_coloring import by_definition

KIND = Kind(
    name="treedepth-coloring",
    readers=_colors.READERS,
    check=by_definition,
    options=[*_colors.OPTIONS, "--decider search"],
    picture=_colors.picture,
    trial=Trial(needs_p=True, problem="tdp", nothing=b"{}"),
    schema="centered-coloring",
)
