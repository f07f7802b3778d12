"""Proofs of treedepth: a line that passes, and whose premises are true, is true.

Unknown are the graph, the line and its premises. "True" refers to a table of the treedepth of every
set, and a further claim says that no forest beats this table. Sets are no lists here and premises
have no numbers, so `vertices`, `earlier`, `premise-count` and `blocks` hold by construction.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from random import Random

from z3 import And, BoolRef, Const, ExprRef, If, Implies, Not, Or, Sum

from certify.core import minimum_treedepth as core
from certify.core.outcome import Budget
from specs.bounded.agreement import Instance, compare
from specs.bounded.instances import every_graph
from specs.bounded.logic import FALSE, TRUE, Index, in_range, index
from specs.bounded.structures import Subset, UnknownGraph, splits, subsets, unknown_subset
from specs.bounded.treedepth_forests import Forest
from specs.proving import Claim

Members = tuple[int, ...]
Values = list[tuple[ExprRef, int]]


def _connected_sets(edge: Sequence[Subset]) -> dict[Members, BoolRef]:
    return {
        members: And([Or([edge[u][v] for u in a for v in b]) for a, b in splits(members)])
        for members in subsets(range(len(edge)))
    }


def _treedepths(edge: Sequence[Subset]) -> dict[Members, list[BoolRef]]:
    """Entry [S][k], for k up to n + 1, says that S has treedepth at least k."""
    bounds, connected = range(1, len(edge) + 2), _connected_sets(edge)
    deep: dict[Members, list[BoolRef]] = {(): [TRUE, *(FALSE for _ in bounds)]}
    for members in list(connected)[1:]:
        rests = [deep[tuple(u for u in members if u != v)] for v in members]
        deep[members] = [TRUE] + [
            Or(*(rest[k] for rest in rests), And(connected[members], *(r[k - 1] for r in rests)))
            for k in bounds
        ]
    return deep


def _count(truths: Sequence[BoolRef]) -> ExprRef:
    return Sum([If(each, index(1), index(0)) for each in truths])


class _Bounded:
    """A set and a bound, as a line or a premise states them."""

    def __init__(self, name: str, n: int) -> None:
        self.has, self.bound = unknown_subset(f"{name}_has", n), Const(f"{name}_bound", Index)

    def is_true(self, deep: dict[Members, list[BoolRef]]) -> BoolRef:
        def reaches(row: list[BoolRef]) -> BoolRef:
            return Or([And(self.bound <= k, holds) for k, holds in enumerate(row)])

        return Or([And(*(self.has[v] for v in part), reaches(row)) for part, row in deep.items()])

    def lies_in(self, other: "_Bounded") -> BoolRef:
        return And(list(map(Implies, self.has, other.has)))

    def values(self, members: Sequence[int], bound: int) -> Values:
        return [(self.bound, bound), *((flag, v in members) for v, flag in enumerate(self.has))]


class Degree:
    """What every line has. The other rules add to it."""

    unneeded: tuple[str, ...] = ("connected",)  # for this rule to be sound

    def __init__(self, n: int) -> None:
        self.n, self.vertices = n, range(n)
        self.graph = UnknownGraph(n, on_all_points=True)
        self.edge, self.line = self.graph.edge, _Bounded("line", n)
        self.premises: list[_Bounded] = []

    def conditions(self) -> dict[str, BoolRef]:
        has = self.line.has
        shared = {"nonempty": Or(has), "connected": self.graph.induced(has).connected()}
        if self.premises:
            shared["inside"] = And([each.lies_in(self.line) for each in self.premises])
        return shared | self.own_conditions()

    def own_conditions(self) -> dict[str, BoolRef]:
        has, k = self.line.has, self.line.bound
        degrees = [_count(list(map(And, has, row))) for row in self.edge]
        return {"degree": And([Implies(has[v], degrees[v] + 1 >= k) for v in self.vertices])}

    def draw(self, random: Random, members: Members, k: int) -> tuple[list[core.Line], Values]:
        """A line after its premises, and the values of the unknowns that this rule adds."""
        return [core.Degree(members, k)], []

    def _draw_premise(self, random: Random, members: Members, bound: int) -> core.Degree:
        pool = members if random.random() < 0.97 else self.vertices
        return core.Degree([v for v in pool if random.random() < 0.6], bound)


class Roots(Degree):
    """Each vertex needs only one reason, so there is one premise for each: listed, or excusing."""

    unneeded = ()

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self.premises = [_Bounded(f"premise_{v}", n) for v in self.vertices]
        self.excused = unknown_subset("excused", n)
        self.stand_in = [Const(f"stand_in[{v}]", Index) for v in self.vertices]

    def own_conditions(self) -> dict[str, BoolRef]:
        has, vertices, premises = self.line.has, self.vertices, self.premises

        def replaces(u: int, v: int) -> BoolRef:
            held = premises[u].has
            covers = [Implies(And(held[w], self.edge[u][w]), self.edge[v][w]) for w in vertices]
            return And(self.stand_in[u] == v, held[u], has[v], Not(held[v]), *covers)

        def is_avoided(u: int) -> BoolRef:
            return Or([Not(Or(self.excused[i], premises[i].has[u])) for i in vertices])

        return {
            "premise-bound": And([each.bound + 1 >= self.line.bound for each in premises]),
            "excuse": And(
                [Implies(self.excused[u], Or([replaces(u, v) for v in vertices])) for u in vertices]
            ),
            "roots": And([Implies(has[u], Or(self.excused[u], is_avoided(u))) for u in vertices]),
        }

    def draw(self, random: Random, members: Members, k: int) -> tuple[list[core.Line], Values]:
        bounds = random.choices([k - 2, k - 1, k], [1, 20, 5], k=self.n)
        premises = [self._draw_premise(random, members, bound) for bound in bounds]
        excuses = {u: random.randrange(-1, self.n) for u in members if random.random() < 0.2}
        listed = [u for u in self.vertices if u not in excuses]
        values: Values = []
        for u, premise in enumerate(premises):
            values += self.premises[u].values(*premise)
            values += [(self.excused[u], u in excuses), (self.stand_in[u], excuses.get(u, 0))]
        line = core.Roots(members, k, listed, [[u, v, u] for u, v in excuses.items()])
        return [*premises, line], values


class Separators(Degree):
    """Each set may be a block, and has a premise. Null is the empty set with the bound 0."""

    unneeded = ("nonempty", "connected")

    def __init__(self, n: int) -> None:
        super().__init__(n)
        self.sets = list(subsets(self.vertices))
        self.pivot = Const("pivot", Index)
        self.listed = dict(zip(self.sets, unknown_subset("listed", len(self.sets)), strict=True))
        self.premises = [_Bounded(f"premise_{place}", n) for place in range(len(self.sets))]

    def own_conditions(self) -> dict[str, BoolRef]:
        has, edge, vertices = self.line.has, self.edge, self.vertices
        connected = _connected_sets(edge)
        boundary = {
            c: {x: And(has[x], Or([edge[x][v] for v in c])) for x in vertices if x not in c}
            for c in self.sets
        }

        def has_listed_components(rest: dict[int, BoolRef]) -> BoolRef:
            def is_component(part: Members) -> BoolRef:
                beside = [And(rest[x], boundary[part][x]) for x in rest if x not in part]
                return And(connected[part], *(rest[v] for v in part), Not(Or(beside)))

            parts = [part for part in self.sets[1:] if set(part) <= set(rest)]
            return And([Implies(is_component(part), self.listed[part]) for part in parts])

        closed = [has_listed_components({v: And(has[v], self.pivot != v) for v in vertices})]
        reached = []
        for block, premise in zip(self.sets, self.premises, strict=True):
            is_block = And(self.listed[block], *(has[v] for v in block))
            for x, is_next in boundary[block].items():
                rest = {v: Not(edge[x][v]) for v in block}
                closed.append(Implies(And(is_block, is_next), has_listed_components(rest)))
            above = [And(is_next, Not(premise.has[x])) for x, is_next in boundary[block].items()]
            total = _count([FALSE, *above]) + premise.bound
            reached.append(Implies(is_block, total >= self.line.bound))
        pivot = And(Or([And(self.pivot == v, has[v]) for v in vertices]), _count(has) > 1)
        return {"pivot": pivot, "closed": And(closed), "boundary": And(reached)}

    def draw(self, random: Random, members: Members, k: int) -> tuple[list[core.Line], Values]:
        pivot = random.randrange(self.n)
        blocks = [c for c in self.sets if set(c) <= set(members) and random.random() < 0.8]
        proof: list[core.Line] = []
        cited: dict[Members, int] = {}
        values: Values = [(self.pivot, pivot)]
        for block, unknown in zip(self.sets, self.premises, strict=True):
            premise = core.Degree([], 0)
            if block in blocks and random.random() < 0.95:
                premise = self._draw_premise(random, members, k - (random.random() < 0.2))
                cited[block] = len(proof)
                proof.append(premise)
            values += [(self.listed[block], block in blocks), *unknown.values(*premise)]
        line = core.Separators(members, k, pivot, blocks, list(map(cited.get, blocks)))
        return [*proof, line], values


RULES = (Degree, Roots, Separators)


def rule_is_sound(rule: type[Degree], n: int) -> Claim:
    unknown = rule(n)
    deep, premises = _treedepths(unknown.edge), unknown.premises
    needed = {
        name: each for name, each in unknown.conditions().items() if name not in rule.unneeded
    }
    if premises:
        needed["the premises are true"] = And([each.is_true(deep) for each in premises])
    higher = _Bounded("line", n)
    higher.bound += 1
    return Claim(
        needed,
        unknown.line.is_true(deep),
        background=[in_range(each.bound + 1, n + 3) for each in [unknown.line, *premises]],
        too_strong={"one more": higher.is_true(deep)},
        propositional=True,
    )


def no_forest_is_shallower(n: int) -> Claim:
    """The forest's omitted vertices stand for those outside the set."""
    forest, line = Forest(n), _Bounded("line", n)
    hypotheses = {
        "it is a forest of this depth": forest.definition(),
        "it has the whole set": Not(Or(list(map(And, line.has, forest.omitted)))),
        "the table gives the bound": line.is_true(_treedepths(forest.edge)),
    }
    return Claim(
        hypotheses,
        forest.claimed_depth >= line.bound,
        too_strong={"it is deeper": forest.claimed_depth > line.bound},
        propositional=True,
    )


def agrees_with_checker(rule: type[Degree], n: int, count: int) -> int:
    unknown = rule(n)
    named = {f"minimum-treedepth.{name}": each for name, each in unknown.conditions().items()}
    return compare(named, _instances(unknown, count))


def _instances(unknown: Degree, count: int) -> Iterator[Instance]:
    random, sets = Random(0), list(subsets(unknown.vertices))
    graphs = list(every_graph(unknown.vertices))
    for members in random.choices(sets, [1 + len(each) ** 2 for each in sets], k=count):
        graph, k = random.choice(graphs), random.randint(0, unknown.n)
        proof, values = unknown.draw(random, members, k)
        yield Instance(
            partial(core.check_line, graph, proof, len(proof) - 1, Budget()),
            [*unknown.graph.assign(graph), *unknown.line.values(members, k), *values],
        )
