import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from certify.formats.text import Binary
from certify.kinds import KINDS
from tests.effort import examples
from tests.fuzzing.answer_samples import OUTLINE_NAMES, OUTLINES, SAMPLES, SEVERAL
from tests.fuzzing.damage import arbitrary_bytes, damaged
from tests.fuzzing.demands import ANSWER_READERS, check_answer, read_outline, read_several

EVERY_SAMPLE = [sample for samples in SAMPLES.values() for sample in samples]
DONORS = [sample.data for sample in EVERY_SAMPLE]
GRAPHS = [nx.Graph(), nx.empty_graph(1), nx.path_graph("123"), nx.path_graph(["c", "s", "kind"])]
names = st.sampled_from(["answer", "answer", "answer.td", "answer.tree", "answer.off", "answer.pc"])


@pytest.mark.parametrize("reader", ANSWER_READERS)
def test_the_samples_are_valid_and_detected(reader):
    for data, graph, options in SAMPLES[reader]:
        finding = check_answer(Binary("answer", data), graph, options, reader)
        assert finding, data
        assert check_answer(Binary("answer", data), graph, options, None) == finding, data


@pytest.mark.parametrize("reader", ANSWER_READERS)
@examples(30)
@given(choice=st.data(), name=names)
def test_damaged_files(reader, choice, name):
    original, graph, options = choice.draw(st.sampled_from(SAMPLES[reader]))
    for data in choice.draw(damaged(original, DONORS)):
        check_answer(Binary(name, data), graph, options, reader)
        check_answer(Binary(name, data), graph, options, None)


@examples(150)
@given(arbitrary_bytes | st.sampled_from(DONORS), st.sampled_from(GRAPHS), names)
def test_any_bytes_for_every_reader_and_kind(data, graph, name):
    binary = Binary(name, data)
    needs = {"cut-graph": {"embedding": {}}, "subgraph-embedding": {"pattern": nx.path_graph(2)}}
    needs["minor-model"] = {"pattern": nx.path_graph(2)}
    needs["minimum-coloring"] = {"p": 2}
    for reader in ANSWER_READERS:
        kind = {"cut": "cut-graph", "mappings": "subgraph-embedding"}.get(reader)
        check_answer(binary, graph, needs.get(kind, {}), reader)
    for kind in (None, *KINDS):
        check_answer(binary, graph, {"kind": kind, **needs.get(kind, {})}, None)


@pytest.mark.parametrize("original", OUTLINES)
@examples(30)
@given(choice=st.data())
def test_outlines(original, choice):
    assert read_outline(Binary("outline", original), OUTLINE_NAMES)
    for data in [*choice.draw(damaged(original, OUTLINES)), choice.draw(arbitrary_bytes)]:
        read_outline(Binary("outline", data), OUTLINE_NAMES)


@pytest.mark.parametrize(("graphs", "answers"), SEVERAL, ids=range(len(SEVERAL)))
@examples(30)
@given(choice=st.data())
def test_files_of_several(graphs, answers, choice):
    assert len(read_several(Binary("graphs", graphs), Binary("answers", answers))) == 2
    for data in choice.draw(damaged(graphs, DONORS)):
        read_several(Binary("graphs", data), Binary("answers", answers))
    for data in choice.draw(damaged(answers, DONORS)):
        read_several(Binary("graphs", graphs), Binary("answers", data))
