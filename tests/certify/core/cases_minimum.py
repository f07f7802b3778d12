"""Cases for minimum colorings."""

from functools import partial

from tests.certify.core import notation
from tests.certify.core.cases_minimum_treedepth import AB, CD, degree, roots
from tests.certify.core.notation import Case, claim, digits


def least(edges="abcd", p=2, colors="1213", encoding="sets", sets="ab bc cd abcd", **more):
    fields = {"p": p, "colors": digits(colors), "encoding": encoding, "sets": notation.sets(sets)}
    return claim("minimum-coloring", edges, **fields, **more)


by_treedepth = partial(least, encoding="treedepth", sets="abcd")
by_proof = partial(by_treedepth, sets="", proof=[AB, CD, roots("abcd", 3, [0, 1])])
one_color = partial(least, edges="a b", colors="11", sets="b")

# fmt: off
CASES = [
    Case("centered-coloring.colors", "of a minimum coloring", least, {"colors": "121"}, false=True),
    Case("minimum-coloring.nonempty", "no coloring would satisfy it", least,
         {"colors": "1234", "sets": [[0, 1], []]}, false=True),
    Case("minimum-coloring.vertices", "twice, so never unique", least,
         {"colors": "1234", "sets": "ab cc"}, "c", false=True),
    Case("minimum-coloring.vertices", "negative", least, {"sets": [[2, -1]]}),
    Case("minimum-coloring.vertices", "oversized", least, {"sets": "ab bc cd abcd e"}),
    Case("minimum-coloring.connected", "as if it were a clique", least,
         {"colors": "1234", "sets": "ab bc cd ac bd ad"}, "ac", false=True),
    Case("minimum-coloring.connected", "three pieces", least,
         {"edges": "ab c d", "colors": "1211", "sets": "ab abcd"}, "ac"),
    Case("minimum-coloring.connected", "under treedepth", by_treedepth,
         {"sets": "abd c"}, "ad"),
    Case("minimum-coloring.encoding", "treedepth is above the minimum", by_treedepth,
         {"p": 1}, false=True),
    Case("minimum-coloring.encoding", "at the p that is asked for", by_treedepth,
         {}, false=True, options={"p": 1}),
    Case("minimum-coloring.encoding", "a proof is about larger p", by_proof,
         {}, false=True, options={"p": 1}),
    Case("minimum-coloring.proof", "the other encoding has no limit on p", by_proof,
         {"p": 1, "encoding": "sets"}, false=True),
    Case("minimum-coloring.proof", "one short of the colors", by_proof,
         {"p": 3, "colors": "1234"}, false=True),
    Case("minimum-coloring.proof", "no lines, beside sets that would do", by_proof,
         {"sets": "abcd", "proof": []}),
    Case("minimum-treedepth.degree", "in the proof of a coloring", by_proof,
         {"p": 3, "colors": "1234", "proof": [degree("abcd", 4)]}, "a", step=0, false=True),
    Case("centered-coloring.definition", "below what the proof shows", by_proof,
         {"colors": "1212"}, "abcd", false=True),
    Case("centered-coloring.definition", "below the minimum", least,
         {"colors": "1212"}, "abcd", false=True),
    Case("centered-coloring.definition", "a minimum for a smaller p", partial(least, p=1,
         colors="1212"), {}, "abcd", false=True, options={"p": 2}),
    Case("minimum-coloring.refutation", "a set is missing", least, {"sets": "ab bc cd"}),
    Case("minimum-coloring.refutation", "no sets", least, {"sets": ""}),
    Case("minimum-coloring.refutation", "no vertex for no color", one_color, {"sets": ""}),
    Case("minimum-coloring.refutation", "too small a subgraph", by_treedepth, {"sets": "ab bc"}),
    Case("minimum-coloring.refutation", "a color too many", partial(least, edges="abc",
         colors="121", sets="ab bc"), {"colors": "123"}, "abc", false=True),
    Case("minimum-coloring.refutation", "a minimum for a larger p", least,
         {}, "abcd", false=True, options={"p": 1}),
]
