"""Whether a valid forest or decomposition is optimal. Nothing that a solver gives is trusted."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from importlib import import_module
from typing import Any, NamedTuple

from certify.core.graph import Graph
from certify.core.outcome import Budget, Rejection, Undecided
from certify.exact.bounds import Bounds
from certify.finding import Fault, Interval, Proved
from certify.kinds import Kind, kind_named
from certify.options import UNLIMITED
from certify.question import Question, pose


class Problem(NamedTuple):
    name: str
    plain_kind: str
    fact: str
    better: str

    def narrow(self, graph: Graph, budget: Budget) -> Iterator[Bounds]:
        yield from import_module(f"certify.exact.optimal_{self.name}").narrow(graph, budget)

    def certificate(
        self, question: Question, answer: Mapping[str, Any], proof: object
    ) -> dict[str, Any]:
        return question.certificate(f"minimum-{self.name}", **answer, proof=proof)

    def checked_upper(self, question: Question, answer: Mapping[str, Any]) -> int:
        kind, afresh = kind_named(self.plain_kind), pose(question.graph, UNLIMITED)
        with self._our_fault():
            model = _model(question.certificate(kind.name, **answer))
            return kind.check(afresh, kind.readers["certificate"](afresh, model)).facts[self.fact]

    def checked_lower(self, question: Question, certificate: dict[str, Any]) -> int:
        """The time may be up by now, but a proof takes less time to check than it took to find."""
        row = import_module(f"certify.kinds.minimum_{self.name}")
        with self._our_fault():
            return int(row.lower_bound(pose(question.graph, UNLIMITED), _model(certificate)))

    @contextmanager
    def _our_fault(self) -> Iterator[None]:
        try:
            yield
        except (Fault, Rejection) as fault:
            raise RuntimeError(
                f"the core rejects what the {self.name} solver gave: {fault}"
            ) from fault


TREEDEPTH = Problem("treedepth", "treedepth-forest", "depth", "shallower")
TREEWIDTH = Problem("treewidth", "tree-decomposition", "width", "narrower")


def prove_optimal(
    problem: Problem, question: Question, answer: Mapping[str, Any], valid: Proved
) -> Proved:
    """`answer` has the fields of a certificate for what was found `valid`."""
    claimed, best, limit = valid.facts[problem.fact], None, None
    try:
        for best in problem.narrow(question.adjacency(), question.limits.search):
            if best.upper < claimed or best.lower >= claimed:
                break
    except Undecided as reached:
        limit = reached
    if best is not None and best.upper < claimed:
        raise _beaten(problem, question, best.answer, claimed)

    lower, certificate = min(claimed, int(problem is TREEDEPTH)), None  # any vertex shows that much
    if best is not None:
        certificate = problem.certificate(question, answer, best.proof())
        lower = problem.checked_lower(question, certificate)
    if certificate is not None and lower == claimed:
        sentence = f"{valid.sentence}; none is {problem.better}"
        return Proved(
            {**valid.facts, "minimum": claimed}, sentence, "search", certificate=certificate
        )
    if limit is None:
        raise RuntimeError(f"the {problem.name} solver ended at {lower}, beside {claimed}")
    raise Interval(f"it is {valid.sentence}", f"the {problem.name}", lower, claimed, limit)


def _beaten(problem: Problem, question: Question, better: Mapping[str, Any], claimed: int) -> Fault:
    if (reached := problem.checked_upper(question, better)) >= claimed:
        raise RuntimeError(f"what the {problem.name} solver gave is no {problem.better}")
    reason = (
        f"the answer is valid with {problem.fact} {claimed}, but not optimal: "
        f"there is one of {problem.fact} {reached}"
    )
    names, parents = question.graph.names, better["parents"]
    witness: dict[str, list[Any]]
    if "bags" in better:
        bags = [[names[vertex] for vertex in bag] for bag in better["bags"]]
        witness = {"decomposition": bags, "parents": parents}
    else:
        witness = {
            "vertices": names,
            "parents": [at if at is None else names[at] for at in parents],
        }
    rejection = Rejection(f"minimum-{problem.name}.minimum", reason)
    return Fault(rejection, more=", which --json lists", decider="search", witness=witness)


def _model(certificate: dict[str, Any]) -> Any:  # noqa: ANN401
    from certify.schema.certificates import ADAPTER  # pydantic is slow to load

    return ADAPTER.validate_python(certificate)


def with_plain_answers(problem: Problem, row: Kind) -> Kind:
    """A plain answer that is asked for as a minimum gets its proof from the solver."""
    plain = kind_named(problem.plain_kind)

    def check(question: Question, value: Any) -> Proved:  # noqa: ANN401
        if isinstance(value, tuple) and plain.optimum is not None:
            return plain.optimum(question, value, plain.check(question, value))
        certificate = value.model_dump() if question.options.proof is not None else None
        return row.check(question, value)._replace(certificate=certificate)

    return row._replace(
        readers={**plain.readers, **row.readers},
        check=check,
        facts=list(dict.fromkeys([*row.facts, *plain.facts])),
        options=plain.options,
        picture=lambda draw, value: (plain if isinstance(value, tuple) else row).picture(
            draw, value
        ),
        trial=plain.trial,
    )
