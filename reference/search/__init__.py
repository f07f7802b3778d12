"""Searching a stream of graphs for counterexamples. What it reports, `certify` has checked."""
