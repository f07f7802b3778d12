"""From a graph and an answer, as the user has them, to a report."""
