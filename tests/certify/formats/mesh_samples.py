"""Random meshes, sound and damaged, as the files of three formats."""

from itertools import product

TETRAHEDRON = [[0, 1, 2], [0, 3, 1], [1, 3, 2], [2, 3, 0]]
PILLOW = [[0, 1, 2], [0, 2, 1]]
TORUS = [[i, (i + a) % 7, (i + b) % 7] for i, (a, b) in product(range(7), [(1, 3), (3, 2)])]
PROJECTIVE_PLANE = [[i, (i + 1) % 5, j] for i in range(5) for j in (5, (i + 3) % 5)]

ODD_WORDS = [
    *("0", "1", "2", "3", "4", "99", "00", "03", "-1", "+1", "1_0", "1.0", "1e2", "1,5", "nan"),
    *("\u0663", "\u00b2", "\uff11", "9" * 18, "9" * 19, "0" * 18 + "1", "1/2", "1//", "1///", "/1"),
    *("1/-1", "", "x", "f", "v", "vn", "l", "#", "# 1", "%", "\\", "1\\", '"1"', "1 1", ".", "1e"),
]
ODD_BLANKS = ["  ", "\t", " \t ", ",", ";", "\u00a0", "\x0c", "\x1f", "\u2003", "\n", ""]
ODD_LINES = ["", " ", "# a", "% a", "c a", "sep=,", "g a", "l 1 2", "p 1", "2 0 1", "1 0", "vt 0 0"]


def random_surface(rng):
    """Of any orientability, with any number of components and holes."""
    faces, count = [], 0
    for _ in range(rng.choice([1, 1, 1, 2, 3])):
        seed = rng.choice([TETRAHEDRON, TETRAHEDRON, PILLOW, TORUS, PROJECTIVE_PLANE, [[0, 1, 2]]])
        faces += [[count + vertex for vertex in face] for face in seed]
        count += max(map(max, seed)) + 1
    for apex in range(count, count + rng.randrange(12)):
        a, b, c = faces.pop(rng.randrange(len(faces)))
        faces += [[a, b, apex], [b, c, apex], [c, a, apex]]
        count += 1
    rng.shuffle(faces)
    if rng.random() < 0.2:
        gone = rng.randrange(count)
        faces = [face for face in faces if gone not in face] or faces
    faces = faces[rng.choice([0, 0, 0, 1, 1, 2]) :] or faces
    used = sorted({vertex for face in faces for vertex in face})
    label = dict(zip(used, rng.sample(range(len(used)), len(used)), strict=True))
    turns = [rng.randrange(3) for _ in faces]
    return [[label[v] for v in f[i:] + f[:i]] for f, i in zip(faces, turns, strict=True)]


def damaged_faces(rng, faces):
    faces = [face[:] for face in faces]
    face, count = rng.choice(faces), max(map(max, faces)) + 1
    match rng.randrange(8):
        case 0:
            pinched, other = rng.randrange(count), count - 1
            return [[pinched if v == other else v for v in each] for each in faces]
        case 1:
            faces.insert(rng.randrange(len(faces)), [*face[:2], count][:: rng.choice([1, -1])])
        case 2:
            face[rng.randrange(len(face))] = rng.choice(face)
        case 3:
            faces.append(face[:: rng.choice([1, -1])])
        case 4:
            face[rng.randrange(len(face))] = rng.randrange(count + 2)
        case 5:
            face.reverse()
        case 6:
            faces.append(rng.choice([[count] * 3, [count, count, count + 1], face[:2], face[:1]]))
        case 7:
            face.insert(1, count)
    return faces


def mesh_lines(rng, format, faces):
    count = max(map(max, faces)) + 1 + (rng.random() < 0.1)
    points = [rng.choice(["0 1 2", "-.5 1e-3 +2.", "0.25\t1  7"])] * count
    if format == "triangles":
        return [str(len(faces)), *(" ".join(map(str, face)) for face in faces)]
    if format == "off":
        rows = [" ".join(map(str, [len(face), *face])) for face in faces]
        return ["OFF", f"{count} {len(faces)} 0", *points, *rows]
    form = rng.choice(["{0}", "{0}", "{0}//{0}", "{0}/1/{0}"])
    keywords = ["v", "vn", "vt"] if "/" in form else ["v"]
    rows = [" ".join(["f", *(form.format(v + 1) for v in face)]) for face in faces]
    return [*(f"{keyword} {point}" for point in points for keyword in keywords), *rows]


def damaged_lines(rng, lines):
    place = rng.randrange(len(lines))
    line = lines[place]
    words = line.split(" ")
    words[rng.randrange(len(words))] = rng.choice(ODD_WORDS)
    instead = [
        [" ".join(words)],
        [" ".join(words)],
        [line.replace(" ", rng.choice(ODD_BLANKS), rng.randint(1, 3))],
        [f"{line} {rng.choice(ODD_WORDS)}"],
        [line.replace(" ", " \\\n", rng.randint(1, 3))],
        [rng.choice(ODD_LINES), line],
        [line] * rng.choice([0, 2]),
    ]
    return [*lines[:place], *rng.choice(instead), *lines[place + 1 :]]


def mesh_file(rng, format):
    faces = random_surface(rng)
    for _ in range(rng.choice([0, 0, 0, 1, 2])):
        faces = damaged_faces(rng, faces)
    lines = mesh_lines(rng, format, faces)
    for _ in range(rng.choice([0, 0, 1, 1, 2])):
        lines = damaged_lines(rng, lines or [""])
    return "\n".join(lines) + rng.choice(["\n", "\n", ""])
