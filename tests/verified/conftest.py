import os

import pytest

from tests.verified.comparison import Checkers


@pytest.fixture(scope="session")
def checkers(tmp_path_factory):
    if not (program := os.environ.get("CERTIFY_VERIFIED")):
        pytest.skip("CERTIFY_VERIFIED does not name the program")
    return Checkers(program, tmp_path_factory.mktemp("verified"))
