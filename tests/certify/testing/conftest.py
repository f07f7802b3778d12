import pytest


@pytest.fixture
def harness(run):
    """`certify test`, with its options as one string, and a limit that no busy machine reaches."""

    def run_test(options, *command):
        return run("certify", "test", "--timeout", 300, *options.split(), "--", *command)

    return run_test
