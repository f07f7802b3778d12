"""What every reader owes to any input."""

from certify import InputError
from certify.check import Answer, certificate_answer, decide, recognize
from certify.formats.answers.detection import KIND_OF_FORM
from certify.formats.answers.many import answers_in
from certify.formats.embedded.outline import is_outline, parse_outline
from certify.formats.graphs.files import parse_named_graph
from certify.formats.graphs.many import graphs_in
from certify.formats.named_graph import from_networkx
from certify.formats.policy import Policy, reading_under
from certify.formats.text import Binary, read_bytes
from certify.kinds import kind_named
from certify.options import read_options
from certify.question import pose

_OF_OBJECTS = ("-dict", "-list", "-graph", "planar-embedding")
ANSWER_READERS = ["certificate", *(form for form in KIND_OF_FORM if not form.endswith(_OF_OBJECTS))]
_MOST_VERTICES = 1000  # a damaged header may announce millions


def attempt(read, binary, policy):
    """The result, or None after a proper refusal."""
    try:
        with reading_under(policy):
            return read(binary)
    except Exception as error:
        error.add_note(f"reading {binary.data!r} as {binary.source} under {policy}")
        if not isinstance(error, InputError):
            raise
        assert error.source == binary.source
        assert str(error).startswith(f"{binary.source}: ")
        assert_one_line(str(error))
        # One more line for an error at the end. The line ends of UTF-16 count twice, at worst.
        assert error.line is None or 1 <= error.line <= sum(map(binary.data.count, b"\r\n")) + 2
        return None


def assert_one_line(message):
    assert message.isprintable(), message
    assert len(message) < 1000, message


def read_graph(binary, format):
    def read(binary):
        return parse_named_graph(binary, format)

    graph = attempt(read, binary, Policy(limit_vertices=_MOST_VERTICES))
    if graph is not None:
        _assert_well_formed(graph, binary)
    strictly = attempt(read, binary, Policy(strict=True, limit_vertices=_MOST_VERTICES))
    assert strictly in (None, graph), binary.data
    if graph is not None and (count := len(graph.names)):
        assert attempt(read, binary, Policy(limit_vertices=count - 1)) is None, binary.data
        assert attempt(read, binary, Policy(limit_vertices=count)) == graph, binary.data
    return graph


def _assert_well_formed(graph, binary):
    names, edges = graph.names, list(graph.edges)
    assert len(set(names)) == len(names), binary.data
    # Encoding fails on half a surrogate pair, which no certificate could name.
    assert all(name.encode() for name in names), binary.data
    assert len(set(edges)) == len(edges), binary.data
    assert all(0 <= one < other < len(names) for one, other in edges), binary.data
    for note in graph.notes:
        assert note.startswith(f"{binary.source}: ")
        assert_one_line(note)
    if embedding := graph.embedding:
        assert len(embedding.rotations) == len(names), binary.data
        arcs = [(v, u) for v, around in enumerate(embedding.rotations) for u in around]
        assert sorted(arcs) == sorted(edges + [edge[::-1] for edge in edges]), binary.data
        assert len(set(embedding.twisted) & set(edges)) == len(embedding.twisted), binary.data


def check_answer(binary, graph, options, reader):
    """The finding, or None. Without a reader, it is detected."""

    def check(binary):
        question = pose(from_networkx(graph), read_options(**options))
        if reader is None:
            answer = recognize(question, binary)
        elif reader == "certificate":
            answer = certificate_answer(binary, binary.source)
        else:
            kind = kind_named(options.get("kind") or KIND_OF_FORM[reader])
            answer = Answer(kind, reader, binary.source, binary)
        return decide(question, answer).finding

    finding = attempt(check, binary, Policy(limit_vertices=_MOST_VERTICES))
    strictly = attempt(check, binary, Policy(strict=True, limit_vertices=_MOST_VERTICES))
    assert strictly in (None, finding), binary.data
    for note in () if finding is None else finding.notes:
        assert_one_line(note)
    return finding


def read_several(graphs, answers):
    policy = Policy(limit_vertices=_MOST_VERTICES)
    if found := attempt(lambda binary: graphs_in(binary, None), graphs, policy):
        pieces = attempt(lambda binary: answers_in(binary, found), answers, policy)
        assert pieces is None or len(pieces) == len(found), answers.data
        return pieces
    return None


def read_outline(binary, names):
    def read(binary):
        return is_outline(binary.text()), parse_outline(binary.text(), names)

    result = attempt(read, binary, Policy())
    assert attempt(read, binary, Policy(strict=True)) in (None, result), binary.data
    for section in result[1].sections if result else ():
        bags = [bag for vortex in section.vortices for bag in vortex]
        assert all(section.vortices) and all(bags), binary.data
        rows = [section.bag or [], section.apices, section.rotations, *bags]
        assert set().union(*rows) <= set(names), binary.data
        assert set().union(*section.rotations.values(), *section.twisted) <= {None, *names}
    return result


def unpack(data, path, limit=None):
    path.write_bytes(data)
    binary = Binary(str(path), data)
    return attempt(lambda _: read_bytes(path).data, binary, Policy(limit_bytes=limit))


def decode(data, *, lenient):
    text = attempt(lambda binary: binary.text(lenient=lenient), Binary("file", data), Policy())
    if text is None:
        return None
    assert not {"\r", "\0"} & set(text.content), data
    lines = enumerate(map(str.strip, text.content.split("\n")), 1)
    assert list(text.lines()) == [(number, line) for number, line in lines if line], data
    return text.content
