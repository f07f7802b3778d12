"""One run of a subcommand on its GRAPH: reading it, and checking, saving and showing a result."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property, wraps
from inspect import signature
from typing import Any

import click

from certify.check import certificate_answer, decide
from certify.cli import conventions
from certify.cli.conventions import Exit
from certify.convert import pace_files
from certify.finding import Finding
from certify.formats.answers.certificates import certificate_json
from certify.formats.errors import InputError
from certify.formats.graphs.files import read_named_graph
from certify.formats.named_graph import NamedGraph
from certify.formats.output import check_destinations, write_files
from certify.formats.pace.writing import is_renumbered, pace_suffix
from certify.options import OPTIONS, UNLIMITED
from certify.question import pose, require_one_standard_input
from reference.cli import options
from reference.graphs.basics import Graph, Vertex
from reference.graphs.planar_embedding import NotPlanarError
from reference.results.certificate import Result, certificate


class Invocation:
    def __init__(self, context: click.Context) -> None:
        self._given = given = context.params
        types = {str(parameter.name): parameter.type for parameter in context.command.params}
        self.inputs = [given[name] for name in types if types[name] is options.INPUT]
        self._outputs = [given[name] for name in types if types[name] is options.OUTPUT]
        require_one_standard_input(self.inputs)

    @cached_property
    def named(self) -> NamedGraph:
        """GRAPH is read when it is first needed, so that a wrong option is refused at once."""
        check_destinations(self._outputs, self.inputs)
        return read_named_graph(self._given["graph_path"], self._given["graph_format"])

    @cached_property
    def graph(self) -> Graph:
        return self.named.to_networkx()

    @property
    def options_of_check(self) -> dict[str, object]:
        return {name: value for name, value in self._given.items() if name in OPTIONS}

    @contextmanager
    def needing_planar(self, method: str) -> Iterator[None]:
        try:
            yield
        except NotPlanarError:
            cause = f"is not planar, as --method {method} needs; --method paper takes any graph"
            raise InputError(cause, self.named.source) from None

    def check(self, result: Result, *, save_as: str | None = None) -> Finding:
        """The checker's report on a result of ours, which is saved only if it holds.

        The file gets the certificate, unless its ending asks for a PACE .td or .tree.
        """
        written = certificate(self.graph, result)
        checked = decide(pose(self.named, UNLIMITED), certificate_answer(written, "the result"))
        if not (report := checked.finding):
            raise RuntimeError(f"the checker rejects the result: {report.message}")
        if save_as is not None and pace_suffix(save_as) in (".td", ".tree"):
            if report.facts.get("omitted"):
                advice = "write a certificate, and use certify convert"
                raise InputError(f"cannot hold a forest of a subgraph; {advice}", save_as)
            files = pace_files(checked)
            write_files({save_as: files.content(save_as)})
            if is_renumbered(files.names):
                note = f"{save_as}: the vertices are numbered as by certify convert"
                self.named.notes.append(note)
        elif save_as is not None:
            write_files({save_as: certificate_json(written)})
        return report

    def save(
        self, written: dict[str, Any] | None, colors: Mapping[Vertex, int] | None = None
    ) -> None:
        """Write a certificate, unchecked, to --output, and the colors to any --coloring."""
        contents = {}
        if written is not None:
            contents[self._given["output"]] = certificate_json(written)
        if colors is not None and (path := self._given["coloring_path"]) is not None:
            contents[path] = "".join(f"{name} {colors[name]}\n" for name in self.graph)
        write_files(contents)

    def show(self, message: str, code: Exit = Exit.OK, **fields: object) -> Exit:
        """Print the message, or the fields under --json."""
        notes = self.named.notes
        conventions.show(message, {**fields, "notes": notes}, notes, self._given["as_json"])
        return code


def on_graph(command: Callable[..., Exit]) -> Callable[..., Exit]:
    """Add the options for reading GRAPH and for printing.

    The command gets an `Invocation`, and those other parameters that it names.
    """

    @options.graph_format
    @options.limits
    @options.json
    @wraps(command)
    def invoke(**given: object) -> Exit:
        wanted = {name: given[name] for name in given if name in signature(command).parameters}
        return command(Invocation(click.get_current_context()), **wanted)

    return invoke
