"""Generating the graphs of a class, for the strategies and for `certify test` alike."""
