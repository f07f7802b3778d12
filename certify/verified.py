"""The second opinion: `certify-verified`, the program whose checks are proved in specs/lean."""

import json
import math
import os
import shutil
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from certify.core.outcome import Undecided
from certify.finding import Proved
from certify.formats.errors import InputError
from certify.question import Question

_NAME, _SETTING = "certify-verified", "CERTIFY_VERIFIED"


def find_program() -> str:
    wanted = os.environ.get(_SETTING) or _NAME
    if (program := shutil.which(wanted)) is None:
        cause = f"{_SETTING} names {wanted!r}, which is no program"
        cause = f"{_NAME} is not on PATH" if wanted == _NAME else cause
        advice = f"build it with scripts/verified, and set {_SETTING} to the path that this prints"
        raise InputError(f"--verified: {cause}; {advice}")
    return program


def confirm(
    question: Question, proved: Proved, certificates: Sequence[Mapping[str, Any]]
) -> list[str]:
    """Have the program establish what the Python check accepted. Gives notes for the user."""
    graph, confirmed = question.graph_as_read, set[str]()
    number = {name: str(at) for at, name in enumerate(graph.names, 1)}
    edges = "".join(f"{one + 1} {other + 1}\n" for one, other in graph.edges)
    try:
        with tempfile.TemporaryDirectory(prefix="certify-") as folder:
            files = Path(folder, "graph.gr"), Path(folder, "answer.json")
            files[0].write_text(f"p tw {len(number)} {len(graph.edges)}\n{edges}")
            for certificate in certificates:
                vertices = list(map(number.__getitem__, certificate["vertices"]))
                files[1].write_text(json.dumps({**certificate, "vertices": vertices}))
                confirmed |= _agreed(_facts(question, certificate["kind"], files), proved.facts)
    except OSError as error:
        raise InputError(f"--verified: cannot run {_NAME}: {error}") from None
    if bounded := [fact for fact in question.options.bounds if fact not in confirmed]:
        raise InputError(f"--verified: {_NAME} does not establish the {bounded[0]} that is bounded")
    others = [fact for fact in proved.facts if fact not in confirmed]
    return [f"only the Python check computed {', '.join(others)}"] if others else []


def _facts(question: Question, kind: str, files: Sequence[Path]) -> dict[str, int]:
    budget = question.limits.evidence
    seconds = None if math.isinf(budget.seconds) else min(max(budget.remaining(), 0), 10**6)
    try:
        done = subprocess.run(
            [find_program(), *files],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=seconds,
        )
    except subprocess.TimeoutExpired:
        raise Undecided(f"the time limit of {budget.seconds:g} s was reached in {_NAME}") from None
    verdict, *lines = (done.stdout or done.stderr or "nothing").splitlines()
    if done.returncode and not done.stdout and "out of memory" in done.stderr:
        raise Undecided(f"the Python check accepts it, but {_NAME} ran out of memory")
    if done.returncode == 3:
        cause = verdict.removeprefix("undecided: ")
        raise Undecided(f"the Python check accepts it, but {_NAME} reached a limit: {cause}")
    if done.returncode == 2 and "is not covered" in verdict:
        raise InputError(f"--verified: this {_NAME} does not cover a {kind}")
    read = f"read: kind={kind} vertices={len(question.graph.names)} "
    if done.returncode or not (
        verdict.startswith("valid") and lines[1:] and lines[0].startswith(read)
    ):
        said = f"exit code {done.returncode}, {verdict[:300]!r}"
        raise RuntimeError(f"{_NAME} does not confirm what the Python check accepts: {said}")
    words = (word.partition("=") for word in lines[1].split()[1:])
    return {name: json.loads(value) for name, _, value in words}


def _agreed(theirs: Mapping[str, int], ours: Mapping[str, int]) -> set[str]:
    shared = theirs.keys() & ours.keys()
    # The program has the paper's convention, and a derivation's own p, which may be larger.
    if differing := sorted(fact for fact in shared - {"p"} if theirs[fact] != ours[fact]):
        fact = differing[0]
        raise RuntimeError(
            f"{_NAME} finds {fact}={theirs[fact]}, and the Python check {ours[fact]}"
        )
    return shared
