"""Cases for minor models."""

from tests.certify.core.notation import Case, claim, sets


def model(host="abcda e", names="xyz", edges="ab bc ca", branch_sets="ab c d"):
    """In `edges`, the letters a, b, c stand for the pattern's first, second and third vertex."""
    pattern = {"vertices": list(names), "edges": sets(edges)}
    return claim("minor-model", host, pattern=pattern, branch_sets=sets(branch_sets))


# fmt: off
CASES = [
    Case("subgraph-embedding.pattern-edges", "a loop in a minor", model,
         {"edges": "aa"}, false=True),
    Case("minor-model.set-count", "too few", model, {"branch_sets": "ab c"}, false=True),
    Case("minor-model.set-count", "none", model, {"branch_sets": ""}, false=True),
    Case("minor-model.set-count", "too many", model, {"branch_sets": "ab c d e"}, false=True),
    Case("parts.nonempty", "a branch set", model,
         {"edges": "ab", "branch_sets": "ab c ."}, false=True),
    Case("parts.vertices", "a negative entry of a branch set", model,
         {"branch_sets": [[0, 1], [2], [-2]]}, false=True),
    Case("parts.disjoint", "branch sets", model, {"branch_sets": "ab bc d"}, "b", false=True),
    Case("minor-model.connected", "a stray vertex", model,
         {"branch_sets": "ab c de"}, "de", false=True),
    Case("minor-model.connected", "only through another set", model,
         {"edges": "ab ac", "branch_sets": "ac b d"}, "ac", false=True),
    Case("minor-model.edges", "only through an unused vertex", model,
         {"branch_sets": "a c d"}, "ac", false=True),
]
# fmt: on
