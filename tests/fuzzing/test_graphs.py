import pytest
from hypothesis import given
from hypothesis import strategies as st

from certify.formats.graphs.files import GRAPH_FORMATS
from certify.formats.text import Binary
from tests.effort import examples
from tests.fuzzing.damage import arbitrary_bytes, damaged
from tests.fuzzing.demands import read_graph
from tests.fuzzing.graph_samples import SAMPLES, SUFFIXES

DONORS = [data for samples in SAMPLES.values() for data in samples]
names = st.just("graph") | st.sampled_from(SUFFIXES).map("graph".__add__)


@pytest.mark.parametrize("format", GRAPH_FORMATS)
def test_the_samples_are_read(format):
    assert all(read_graph(Binary("graph", data), format) for data in SAMPLES[format])


@pytest.mark.parametrize("format", GRAPH_FORMATS)
@examples(30)
@given(choice=st.data(), name=names)
def test_damaged_files(format, choice, name):
    original = choice.draw(st.sampled_from(SAMPLES[format]))
    for data in choice.draw(damaged(original, DONORS)):
        read_graph(Binary(name, data), format)
        read_graph(Binary(name, data), None)


@examples(200)
@given(arbitrary_bytes | st.sampled_from(DONORS), names)
def test_any_bytes_in_every_format(data, name):
    for format in (None, *GRAPH_FORMATS):
        read_graph(Binary(name, data), format)


@examples(300)
@given(st.lists(st.lists(st.sampled_from("01234"), max_size=4).map(" ".join), max_size=6))
def test_rows_of_small_numbers_which_many_formats_claim(rows):
    read_graph(Binary("graph", "".join(f"{row}\n" for row in rows).encode()), None)
