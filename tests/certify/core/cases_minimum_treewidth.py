"""Cases for proofs of treewidth."""

from functools import partial

from tests.certify.core.notation import Case, chain, claim, digits, indices, sets


def lines_of(text):
    """Each word is held:link:cases, where a letter is a branch set and a digit a line."""
    if not isinstance(text, str):
        return [dict(zip(("held", "link", "cases"), line, strict=True)) for line in text]
    parts = (word.split(":") for word in text.split())
    return lines_of([(indices(held), indices(link), digits(cases)) for held, link, cases in parts])


def square(edges="abcda", bags="abc acd", bound=2, branch_sets="a b c d", lines=None):
    lines = lines_of("ab:cd: ac:b: a:bc:01 :a:2" if lines is None else lines)
    proof = {"bound": bound, "branch_sets": sets(branch_sets), "lines": lines}
    bags = sets(bags)
    parents = chain(len(bags)) if bags else []
    return claim("minimum-treewidth", edges, bags=bags, parents=parents, proof=proof)


by_degrees = partial(square, branch_sets="ab c d", lines="")
empty = partial(square, "", "", bound=-1, branch_sets="", lines="")
path = partial(square, "abcd", bags="ab bc cd", bound=1, lines="a:b: :a:0")


def too_wide(**change):
    """The path in bags of three, with a forged proof of that width."""
    return {"bags": "abc bcd", "bound": 2, **change}


def case(name, title, build, change, step=None, false=False):
    return Case(f"minimum-treewidth.{name}", title, build, change, step=step, false=false)


# fmt: off
CASES = [
    Case("tree-decomposition.edge-covered", "narrower than the proof allows", square,
         {"bags": "ab bc cd"}, "ad", false=True),
    Case("parts.disjoint", "a triangle in a path", path,
         too_wide(branch_sets="ab bc bcd", lines=""), "b", false=True),
    Case("minor-model.connected", "a path closed to a cycle", path,
         too_wide(branch_sets="ad b c", lines=""), "ad", false=True),
    case("vertices", "negative", square, {"lines": [([0, -1], [2, 1], []), ([], [0], [0])]}, 0),
    case("vertices", "of the graph, but not of the minor", by_degrees,
         {"lines": "ab:d: a:b:0 :a:1"}, 0),
    case("repeats", "held twice, to fill the bag", path,
         too_wide(lines="aa:b: :a:0"), 0, false=True),
    case("repeats", "held and in the link", path,
         too_wide(lines="ab:ab: a:b:0 :a:1"), 0, false=True),
    case("connected", "a link on both sides", path,
         too_wide(lines="bc:ad: b:c:0 :b:1"), 0, false=True),
    case("connected", "an empty link needs no case", path, too_wide(lines="::"), 0, false=True),
    case("adjacent", "a proof for the square", path,
         too_wide(lines="ab:cd: a:b:0 :a:1"), 0, false=True),
    case("case-count", "a missing case", path,
         too_wide(lines="ac:b: a:cb:0 :a:1"), 1, false=True),
    case("case-count", "the bag is not full", path, too_wide(lines="a:b: :a:0"), 0, false=True),
    case("case-count", "one too many", square, {"lines": "ab:cd: a:b:00 :a:1"}, 1),
    case("earlier", "its own case", path, too_wide(lines=":a:0"), 0, false=True),
    case("earlier", "two vertices that excuse each other", path,
         too_wide(lines="a:b:1 b:a:0 :a:0"), 0, false=True),
    case("earlier", "negative", path, too_wide(lines=[([], [0], [-1])]), 0, false=True),
    case("case", "for another vertex", path,
         too_wide(lines="ac:b: a:bc:00 :a:1"), 1, false=True),
    case("case", "for the whole link", path, too_wide(lines="ac:b: :abc:000"), 1, false=True),
    case("last", "true lines that stop short", path, too_wide(lines="ac:b:"), false=True),
    case("last", "a line after the conclusion", square, {"lines": "ab:cd: a:b:0 :a:1 ac:b:"}),
    case("degree", "no lines", path, too_wide(lines=""), false=True),
    case("degree", "an empty minor", path, too_wide(branch_sets="", lines=""), false=True),
    case("degree", "the empty graph", empty, {"bound": 0}),
    case("bound", "a true proof of less", path, too_wide(bound=1), false=True),
    case("bound", "one bag", by_degrees, {"bags": "abcd"}, false=True),
]
# fmt: on
