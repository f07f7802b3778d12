"""Changes to a coloring that keep as much of its derivation in order as they can."""

import networkx as nx

from tests.forgery.edits import copied
from tests.forgery.originals import COLORINGS, original


def _citations(step):
    """The places that hold the step's premises."""
    places = [(step["premises"], at) for at in range(len(step.get("premises", ())))]
    holders = [step, *step.get("windows", ())]
    return places + [(holder, "premise") for holder in holders if "premise" in holder]


def merge_colors(case, random):
    """In the certificate and down its derivation, so that the color still fixes the premises'."""
    certificate, graph = case.answer, case.graph
    if not graph.edges:
        return
    start = random.choice(random.choice(list(graph.edges)))
    near = list(nx.single_source_shortest_path_length(graph, start, random.choice([1, 1, 2, 3])))
    pair = {certificate["vertices"].index(str(v)) for v in (start, random.choice(near[1:]))}
    merged = _merge(certificate["colors"], range(len(graph)), pair)
    if steps := certificate.get("derivation"):
        _merge_in_step(steps, steps[-1], merged, random.choice([0, 1, 2, 3, 99, 99]), random)


def _merge(colors, vertices, chosen):
    """Give the classes of the chosen vertices one color. Returns the joint class."""
    old = {color for vertex, color in zip(vertices, colors, strict=True) if vertex in chosen}
    colors[:] = [min(old) if color in old else color for color in colors]
    return {vertex for vertex, color in zip(vertices, colors, strict=True) if color in old}


def _merge_in_step(steps, step, chosen, depth, random):
    if not depth:
        return
    merged = _merge(step["colors"], step["vertices"], chosen)
    if step["rule"] == "partition":
        merged = {part[0] for part in step["parts"] if merged.intersection(part)}
    if step["rule"] == "torsos" and random.random() < 0.7:
        above = [step["bags"][node] if node is not None else [] for node in step["parents"]]
        nodes = range(len(above))
        homes = {node for node in nodes if merged & set(step["bags"][node]) - set(above[node])}
        _merge(step["labels"], nodes, homes)
    for holder, key in _citations(step):
        _merge_in_step(steps, steps[holder[key]], merged, depth - 1, random)


def swap_premises(case, random):
    places = [place for step in case.answer.get("derivation", ()) for place in _citations(step)]
    if places:
        (one, key), (other, other_key) = random.choices(places, k=2)
        one[key], other[other_key] = other[other_key], one[key]


def graft(case, random):
    """Replace a step by one of another certificate, on the same vertices if there is one."""
    if not (steps := case.answer.get("derivation")):
        return
    family, seed, p = case.options["origin"]
    other = random.choice([(family, seed, 3 - p), (family, seed, 1), (family, seed ^ 1, p)])
    if random.random() < 0.2:
        other = random.choice(list(COLORINGS)), seed, p
    donors = copied(original(*other).answer.get("derivation", steps))
    for holder, key in (place for step in donors for place in _citations(step)):
        holder[key] += len(steps)
    both, target = steps + donors, random.randrange(len(steps))
    fitting = [step for step in donors if set(step["vertices"]) == set(steps[target]["vertices"])]
    both[target] = random.choice(fitting or donors)
    last = both[len(steps) - 1]
    case.answer["derivation"] = _in_order(both, last, [])
    if target == len(steps) - 1 and sorted(last["vertices"]) == list(range(len(case.graph))):
        pairs = sorted(zip(last["vertices"], last["colors"], strict=True))
        case.answer["colors"] = [color for _, color in pairs]


def _in_order(steps, step, listed):
    """The step after its premises, which are numbered anew. Unused steps are left out."""
    for holder, key in _citations(step):
        holder[key] = len(_in_order(steps, steps[holder[key]], listed)) - 1
    listed.append(step)
    return listed


def raise_p(case, random):
    case.answer["p"] += random.choice([1, 1, 2])


def stretch_layers(case, random):
    """Move a vertex by a multiple of p + 1, which keeps its residue and gives it a layer alone."""
    steps = [step for step in case.answer.get("derivation", ()) if step.get("layers")]
    if steps:
        layers = random.choice(steps)["layers"]
        layers[random.randrange(len(layers))] += (case.answer["p"] + 1) * random.choice([-1, 1, 99])


DERIVATION_EDITS = [merge_colors, graft, swap_premises, stretch_layers, raise_p]
