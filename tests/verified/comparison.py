"""Both checkers on the same two files, and what it means for them to agree."""

import json
import subprocess
from typing import NamedTuple

import networkx as nx

import certify
from tests.forgery.certificates import figures
from tests.forgery.edits import Case
from tests.verified import passed_over

VERDICTS = {0: "valid", 1: "invalid", 2: "unreadable", 3: "undecided"}


class Opinion(NamedTuple):
    verdict: str
    message: str
    kind: str | None = None
    facts: dict | None = None
    rule: str | None = None


def gr_text(graph):
    """The vertices are 1 to n."""
    edges = "".join(f"{u} {v}\n" for u, v in graph.edges)
    return f"p tw {len(graph)} {graph.number_of_edges()}\n{edges}"


def numbered(graph, certificate):
    """With the names that a .gr gives. The certificate may be malformed in any way."""
    number = {str(vertex): at for at, vertex in enumerate(graph, 1)}
    if isinstance(certificate, dict) and isinstance(names := certificate.get("vertices"), list):
        renamed = [str(number.get(name, 0)) if isinstance(name, str) else name for name in names]
        certificate = certificate | {"vertices": renamed}
    return nx.relabel_nodes(graph, lambda vertex: number[str(vertex)]), certificate


class Checkers:
    def __init__(self, program, folder):
        self.program, self.folder = program, folder

    def files(self, graph, answer, suffix):
        paths = self.folder / "graph.gr", self.folder / f"answer{suffix}"
        for path, content in zip(paths, (graph, answer), strict=True):
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return paths

    def python(self, graph, answer, suffix=".json"):
        kind = {".td": "tree-decomposition", ".tree": "treedepth-forest"}.get(suffix)
        try:
            report = certify.check(*self.files(graph, answer, suffix), kind=kind)
        except certify.InputError as error:
            return Opinion("unreadable", str(error))
        return Opinion(report.verdict, report.message, report.kind, report.facts, report.rule)

    def lean(self, graph, answer, suffix=".json"):
        """Fails on a crash, and on output that does not go with the exit code."""
        command = [self.program, *self.files(graph, answer, suffix)]
        done = subprocess.run(
            command, capture_output=True, text=True, errors="replace", check=False
        )
        assert done.returncode in VERDICTS, done
        if (verdict := VERDICTS[done.returncode]) == "unreadable":
            assert done.stderr.startswith("error: "), done
            assert not done.stdout, done
            return Opinion(verdict, done.stderr)
        assert done.stdout.startswith(f"{verdict}: "), done
        assert not done.stderr, done
        message, read, *rest = done.stdout.splitlines()
        words = (word.split("=") for line in rest for word in line.split()[1:])
        facts = {name: json.loads(value) for name, value in words}
        return Opinion(verdict, message, read.split()[1].removeprefix("kind="), facts)

    def agree_on_files(self, graph, answer, suffix):
        """Gives the common verdict."""
        python, lean = self.python(graph, answer, suffix), self.lean(graph, answer, suffix)
        assert _agree(python, lean), (python, lean, graph, answer)
        return lean.verdict

    def agree_on(self, graph, certificate):
        """Gives Lean's verdict. It may differ from Python's only by what Lean passes over."""
        graph, certificate = numbered(graph, certificate)
        gr, text = gr_text(graph), _json(certificate)
        python, lean = self.python(gr, text), self.lean(gr, text)
        if _agree(python, lean):
            return lean.verdict
        context = python, lean, gr, text
        assert lean.verdict == "valid" or python.verdict != "valid", context
        if not isinstance(certificate, dict):  # Python takes a list for a plain answer
            assert lean.verdict == "unreadable", context
            return lean.verdict
        rest = _json(passed_over.without_fields(certificate))
        on_the_rest = self.python(gr, rest)
        assert _agree(on_the_rest, lean), (on_the_rest, *context)
        if lean.verdict == "valid" != python.verdict:
            true = figures(Case(graph, json.loads(rest)))  # by brute force
            assert (true or {}).items() >= lean.facts.items(), (true, *context)
        return lean.verdict


def _json(value):
    return json.dumps(value, default=repr)


def _agree(python, lean):
    if python.verdict != "valid" or lean.verdict != "valid":
        return python.verdict == lean.verdict != "undecided"
    only_python = python.facts.keys() - lean.facts.keys()
    return (
        python.kind == lean.kind
        and python.facts.items() >= lean.facts.items()
        and only_python <= passed_over.FACTS.get(lean.kind, set())
    )
