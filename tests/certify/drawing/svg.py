"""What a written SVG shows, read back without the drawing code."""

import re
from fractions import Fraction
from itertools import combinations
from xml.etree import ElementTree

_SPACE = "{http://www.w3.org/2000/svg}"


class Svg:
    def __init__(self, path):
        self.root = ElementTree.parse(path).getroot()
        self.groups = {group.get("id"): group for group in self.root.iter(f"{_SPACE}g")}

    def ids(self, pattern):
        return [id for id in self.groups if id and re.fullmatch(pattern, id)]

    def texts(self, pattern):
        return [self.groups[id].find(f"{_SPACE}text").text for id in self.ids(pattern)]

    def prose(self, name):
        return " ".join(self.texts(rf"{name}[-\d]+"))

    def names(self, prefix="vertex"):
        return self.texts(rf"{prefix}-\d+-name")

    def badges(self):
        ids = self.ids(r"vertex-\d+-badge")
        return {self.texts(id.replace("badge", "name"))[0]: self.texts(id)[0] for id in ids}

    def stroke(self, id):
        return re.search(r"stroke: (#\w+)", self._path(id).get("style"))[1]

    def points(self, id):
        numbers = [float(each) for each in re.findall(r"-?[\d.]+", self._path(id).get("d"))]
        return list(zip(numbers[::2], numbers[1::2], strict=True))

    def segments(self, id):
        points = self.points(id) if id in self.groups else []
        return list(zip(points[::2], points[1::2], strict=True))

    def box(self, id):
        xs, ys = zip(*self.points(id), strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    def edges(self, id, prefix="vertex"):
        """The names at the ends of each segment."""
        boxes = {self.texts(f"{n}-name")[0]: self.box(n) for n in self.ids(rf"{prefix}-\d+")}

        def name_at(x, y):
            inside = (
                name
                for name, (left, top, right, bottom) in boxes.items()
                if left <= x <= right and top - 0.01 <= y <= bottom + 0.01
            )
            return next(inside)

        return {frozenset(name_at(*end) for end in ends) for ends in self.segments(id)}

    def assert_tidy(self):
        """No two nodes overlap, and none leaves the page."""
        boxes = [self.box(id) for id in self.ids(r"(vertex|quotient|node|bag|pattern)-\d+")]
        _, _, width, height = map(float, self.root.get("viewBox").split())
        assert all(0 < a < c < width and 0 < b < d < height for a, b, c, d in boxes)
        for one, other in combinations(boxes, 2):
            assert one[2] < other[0] or other[2] < one[0] or one[3] < other[1] or other[3] < one[1]

    def _path(self, id):
        return self.groups[id].find(f"{_SPACE}path")


def pairs(*edges):
    return {frozenset(map(str, edge)) for edge in edges}


def crossings(segments):
    """Counted exactly. A segment that ends on another counts too."""

    def side(a, b, c):
        return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

    def are_near(one, other):
        return all(
            min(one[0][axis], one[1][axis]) <= max(other[0][axis], other[1][axis])
            and min(other[0][axis], other[1][axis]) <= max(one[0][axis], one[1][axis])
            for axis in (0, 1)
        )

    count = 0
    for one, other in combinations(segments, 2):
        if len({*one, *other}) == 4 and are_near(one, other):
            a, b, c, d = (tuple(map(Fraction, point)) for point in (*one, *other))
            count += side(a, b, c) * side(a, b, d) <= 0 and side(c, d, a) * side(c, d, b) <= 0
    return count
