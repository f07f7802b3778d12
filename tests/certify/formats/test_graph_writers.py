"""Every graph writer of networkx, igraph, SciPy and nauty.

The file has no telling name. The same graph comes back, or a message names the format.
"""

import json
import pickle
import re
import shutil
import subprocess
from functools import partial

import networkx as nx
import pytest
from networkx.readwrite.p2g import write_p2g

from certify import InputError
from certify.formats.graphs.files import read_named_graph

GRAPHS = [
    *nx.graph_atlas_g()[1:19],  # all on up to four vertices, where formats are most alike
    nx.Graph([(2, 1), (1, 0)]),
    nx.cycle_graph(5),
    nx.petersen_graph(),
    nx.disjoint_union(nx.empty_graph(2), nx.gnp_random_graph(40, 0.7, seed=1)),
]


def content(graph):
    return set(map(str, graph)), {frozenset(map(str, edge)) for edge in graph.edges()}


def from_one(graph):
    return nx.relabel_nodes(graph, lambda vertex: vertex + 1)


def without_isolated(graph):
    return graph.subgraph(vertex for vertex in graph if graph.degree(vertex))


def assert_comes_back(path, format, graph, tiny=3):
    """With its format it always does. Detection may give up on a tiny file, but must say so."""
    assert content(read_named_graph(path, format).to_networkx()) == content(graph)
    if not path.read_bytes():
        return
    try:
        found = read_named_graph(path)
    except InputError as error:
        message = str(error)
    else:
        if content(found.to_networkx()) == content(graph):
            return
        message = " ".join(found.notes)
    assert graph.number_of_edges() <= tiny, message
    assert f"--format {format}" in message, path.read_text()


def assert_refused_as(path, name):
    with pytest.raises(InputError, match=f"looks like .*{re.escape(name)}"):
        read_named_graph(path)


def as_json(to_data):
    return lambda graph, path: path.write_text(json.dumps(to_data(graph)))


def as_lines(generate):
    return lambda graph, path: path.write_text("".join(f"{line}\n" for line in generate(graph)))


def write_dot(graph, path):
    pytest.importorskip("pydot")
    nx.nx_pydot.write_dot(graph, path)


def write_p2g_to_a_stream(graph, path):
    with path.open("wb") as stream:
        write_p2g(graph, stream)


NETWORKX = {
    "adjlist": ("adjlist", nx.write_adjlist),
    "adjlist with commas": ("adjlist", partial(nx.write_adjlist, delimiter=",")),
    "multiline adjlist": ("multiline-adjlist", nx.write_multiline_adjlist),
    "edgelist": ("edges", nx.write_edgelist),
    "edgelist without data": ("edges", partial(nx.write_edgelist, data=False)),
    "edgelist with commas": ("edges", partial(nx.write_edgelist, delimiter=",")),
    "edgelist with tabs": ("edges", partial(nx.write_edgelist, delimiter="\t")),
    "edgelist with padding": ("edges", partial(nx.write_edgelist, delimiter=" ,\t")),
    "weighted edgelist": ("edges", nx.write_weighted_edgelist),
    "gexf": ("gexf", nx.write_gexf),
    "gexf 1.1": ("gexf", partial(nx.write_gexf, version="1.1draft")),
    "gml": ("gml", lambda graph, path: nx.write_gml(nx.relabel_nodes(graph, str), path)),
    "graphml": ("graphml", nx.write_graphml),
    "pajek": ("pajek", nx.write_pajek),
    "dot": ("dot", write_dot),
    "node-link": ("node-link", as_json(partial(nx.node_link_data, edges="edges"))),
    "node-link with links": ("node-link", as_json(partial(nx.node_link_data, edges="links"))),
}
NAMINGS = {
    "numbers": lambda vertex: vertex,
    "words": lambda vertex: f"é{vertex}",
    "numbers and tuples": lambda vertex: (vertex, (0, 1)) if vertex % 2 else vertex,
}


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiDiGraph])
@pytest.mark.parametrize("naming", NAMINGS)
@pytest.mark.parametrize("writer", NETWORKX)
def test_networkx(tmp_path, writer, naming, kind):
    format, write = NETWORKX[writer]
    for plain in GRAPHS:
        graph = nx.relabel_nodes(plain, NAMINGS[naming])
        written = kind(graph)
        nx.set_edge_attributes(written, 2.5, "weight")
        write(written, tmp_path / "g")
        expected = without_isolated(graph) if format == "edges" else graph
        assert_comes_back(tmp_path / "g", format, expected)


@pytest.mark.parametrize(
    ("format", "write"),
    [
        ("graph6", nx.write_graph6),
        ("sparse6", nx.write_sparse6),
        ("adjlist", as_lines(nx.generate_adjlist)),
        ("multiline-adjlist", as_lines(nx.generate_multiline_adjlist)),
    ],
)
def test_networkx_on_numbered_vertices(tmp_path, format, write):
    """Without its header, a list of isolated vertices is as well an edge list, or LAD."""
    for graph in GRAPHS:
        if graph.number_of_edges() or format.endswith("6"):
            write(graph, tmp_path / "g")
            assert_comes_back(tmp_path / "g", format, graph)


@pytest.mark.parametrize(
    ("name", "write"),
    [
        ("adjacency JSON", as_json(nx.adjacency_data)),
        ("Cytoscape", as_json(nx.cytoscape_data)),
        ("tree JSON", as_json(lambda graph: nx.tree_data(nx.bfs_tree(graph, 0), 0))),
        ("LaTeX", nx.write_latex),
        ("drawing in text", as_lines(nx.generate_network_text)),
        ("drawing in text", as_lines(partial(nx.generate_network_text, ascii_only=True))),
        ("p2g", write_p2g_to_a_stream),
        *(
            ("pickle", lambda graph, path, at=at: path.write_bytes(pickle.dumps(graph, at)))
            for at in range(pickle.HIGHEST_PROTOCOL + 1)
        ),
    ],
)
def test_what_else_networkx_writes_is_named(tmp_path, name, write):
    for graph in (nx.path_graph(2), nx.petersen_graph()):
        write(graph, tmp_path / "g")
        assert_refused_as(tmp_path / "g", name)


def test_no_writer_of_networkx_is_left_out():
    tested = "adjlist edgelist gexf gml graph6 graphml latex multiline_adjlist network_text pajek"
    tested += " sparse6 weighted_edgelist graphml_lxml graphml_xml"
    assert {name[6:] for name in dir(nx) if name.startswith("write_")} <= set(tested.split())


IGRAPH = {
    "adjacency": "matrix",
    "dot": "dot",
    "edgelist": "edges",
    "gml": "gml",
    "graphml": "graphml",
    "graphmlz": "graphml",
    "leda": "leda",
    "lgl": "lgl",
    "ncol": "edges",
    "pajek": "pajek",
}
IGRAPH_REFUSED = {"dimacs": "flow problem", "pickle": "pickle", "picklez": "pickle", "svg": "SVG"}


@pytest.mark.filterwarnings("ignore::RuntimeWarning")  # about attributes that are not there
@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("attributes", [False, True])
@pytest.mark.parametrize("writer", IGRAPH)
def test_igraph(tmp_path, writer, attributes, directed):
    igraph = pytest.importorskip("igraph")
    for graph in GRAPHS:
        written = igraph.Graph(len(graph), list(graph.edges), directed=directed)
        name = {"graphml": "n{}".format, "graphmlz": "n{}".format}.get(writer, str)
        if writer in ("leda", "pajek"):
            name = (1).__add__
        if attributes:
            written.vs["name"] = [f"v{vertex}" for vertex in range(len(graph))]
            written.es["weight"] = 2.5
            name = "v{}".format if writer in ("leda", "lgl", "ncol", "pajek") else name
        getattr(written, f"write_{writer}")(str(tmp_path / "g"))
        expected = without_isolated(graph) if IGRAPH[writer] == "edges" else graph
        assert_comes_back(tmp_path / "g", IGRAPH[writer], nx.relabel_nodes(expected, name))


@pytest.mark.parametrize("writer", IGRAPH_REFUSED)
def test_what_else_igraph_writes_is_named(tmp_path, writer):
    igraph = pytest.importorskip("igraph")
    writers = {name[6:] for name in dir(igraph.Graph) if name.startswith("write_")}
    assert writers == {*IGRAPH, *IGRAPH_REFUSED}
    options = {"source": 0, "target": 1, "capacity": [1] * 5} if writer == "dimacs" else {}
    getattr(igraph.Graph.Ring(5), f"write_{writer}")(str(tmp_path / "g"), **options)
    assert_refused_as(tmp_path / "g", IGRAPH_REFUSED[writer])


@pytest.mark.parametrize("symmetry", ["general", "symmetric"])
@pytest.mark.parametrize("dense", [False, True])
@pytest.mark.parametrize("type", ["int8", "int64", "uint8", "uint64", "float32", "complex128"])
def test_scipy(tmp_path, type, dense, symmetry):
    io = pytest.importorskip("scipy.io")
    for graph in GRAPHS:
        matrix = nx.to_scipy_sparse_array(graph, sorted(graph)).astype(type)
        with (tmp_path / "g").open("wb") as stream:
            io.mmwrite(stream, matrix.toarray() if dense else matrix, symmetry=symmetry)
        assert_comes_back(tmp_path / "g", "mtx", from_one(graph))


@pytest.mark.parametrize("options", [{}, {"fmt": "%d", "delimiter": ","}, {"fmt": "%6.2f"}])
def test_numpy(tmp_path, options):
    numpy = pytest.importorskip("numpy")
    for graph in GRAPHS:
        numpy.savetxt(tmp_path / "g", nx.to_numpy_array(graph, sorted(graph)), **options)
        assert_comes_back(tmp_path / "g", "matrix", graph)


def test_what_else_scipy_writes_is_named(tmp_path):
    scipy, numpy = pytest.importorskip("scipy"), pytest.importorskip("numpy")
    matrix = nx.to_scipy_sparse_array(nx.cycle_graph(5), dtype=float, format="csc")
    writers = [
        (".npz", lambda path: scipy.sparse.save_npz(path, matrix)),
        (".npy", lambda path: numpy.save(path, matrix.toarray())),
        (".mat", lambda path: scipy.io.savemat(path, {"A": matrix})),
        (".mat", lambda path: scipy.io.savemat(path, {"A": matrix}, format="4")),
        ("Harwell-Boeing", lambda path: scipy.io.hb_write(path, matrix)),
    ]
    for name, write in writers:
        write(str(path := tmp_path / f"g{name}"))
        assert_refused_as(path.rename(tmp_path / "g"), name)


def nauty(command, graph, path):
    name, *options = command.split()
    if not (program := shutil.which(name) or shutil.which(f"nauty-{name}")):
        pytest.skip("nauty is not installed")
    code = nx.to_graph6_bytes(graph, nodes=sorted(graph), header=False)
    done = subprocess.run([program, *options], input=code, capture_output=True, check=True)
    path.write_bytes(done.stdout)
    return path


LISTINGS = {
    "": "adjacency-list",
    "-t": "adjacency-list",
    "-l12": "adjacency-list",
    "-l0 -F": "adjacency-list",
    "-o1": "adjacency-list",
    "-a": "matrix",
    "-A": "matrix",
    "-a -t": "matrix",
    "-A -t": "matrix",
    "-e": "counted-edges",
    "-e -l8": "counted-edges",
    "-e -o1": "counted-edges",
}


@pytest.mark.parametrize("quiet", ["", "-q"])
@pytest.mark.parametrize("options", LISTINGS)
@pytest.mark.parametrize("program", ["listg", "showg"])
def test_listg_and_showg(tmp_path, program, options, quiet):
    for plain in GRAPHS:
        graph = nx.relabel_nodes(plain, dict(zip(plain, sorted(plain), strict=True)))
        path = nauty(f"{program} {options} {quiet}", graph, tmp_path / "g")
        if options == "-e -o1" and not graph.degree(len(graph) - 1):
            found = read_named_graph(path, "counted-edges")  # nothing shows where counting starts
            assert nx.is_isomorphic(found.to_networkx(), graph)
            assert not found.edges or "count from 0" in found.notes[0]
        elif options == "-e -l8" and quiet:  # one edge to a line, as in an edge list
            assert_comes_back(path, "counted-edges", graph, tiny=len(graph.edges))
        else:
            assert_comes_back(
                path, LISTINGS[options], from_one(graph) if "-o1" in options else graph
            )


@pytest.mark.parametrize(
    ("command", "format"),
    [
        ("listg -b", "dimacs"),
        ("listg -b -q", "dimacs"),
        ("listg -y", "dot"),
        ("listg -Yrankdir=LR;", "dot"),
        ("listg -E", "counted-edges"),
        ("listg -E -q", "counted-edges"),
        ("listg -d -q", "adjacency-list"),
        ("copyg -g", "graph6"),
        ("copyg -g -h", "graph6"),
        ("copyg -s", "sparse6"),
        ("copyg -i", "sparse6"),
        ("planarg -p", "planar_code"),
    ],
)
def test_the_other_writers_of_nauty(tmp_path, command, format):
    for graph in GRAPHS[:18] if format == "planar_code" else GRAPHS[:18] + GRAPHS[19:]:
        expected = from_one(graph) if format in ("dimacs", "planar_code") else graph
        expected = without_isolated(graph) if format == "dot" else expected
        assert_comes_back(nauty(command, graph, tmp_path / "g"), format, expected)


@pytest.mark.parametrize(
    ("command", "name"),
    [
        *(
            (f"{program} {mode}", "dreadnaut")
            for program in ("listg", "showg")
            for mode in ("-c", "-d", "-d -t")
        ),
        *((f"listg -M {more}", "Magma") for more in ("", "-L", "-S")),
        *((f"listg -W {more}", "Maple") for more in ("", "-L", "-S")),
        ("listg -H", "HCP"),
        ("listg -G", "GRAPE"),
        ("listg -s", "listg -s"),
        ("copyg -z", "digraph6"),
        ("multig -T -m1", "multig"),
        ("vcolg -T -m1", "vcolg"),
    ],
)
def test_what_else_nauty_writes_is_named(tmp_path, command, name):
    for graph in (nx.path_graph(3), nx.petersen_graph()):
        assert_refused_as(nauty(command, graph, tmp_path / "g"), name)


def test_the_planarity_suite(tmp_path):
    planarity = pytest.importorskip("planarity")
    for graph in filter(nx.is_connected, GRAPHS[1:]):
        planarity.PGraph(graph).write(str(tmp_path / "g"))
        found = read_named_graph(tmp_path / "g")
        assert (found.format, found.notes) == ("adjacency-list", [])
        assert nx.is_isomorphic(found.to_networkx(), graph)
