"""Treedepth colorings: any i <= p colors induce a subgraph of treedepth at most i."""

from certify.kinds import _colors
from certify.kinds.centered_coloring import by_definition

_ROW = _colors.coloring_kind("treedepth-coloring", by_definition, ["every_p"], "--decider search")
KIND = _ROW._replace(schema="centered-coloring", trial=_ROW.trial._replace(problem="tdp"))
