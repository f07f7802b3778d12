"""The trusted part: standard library only, no I/O, no search.

Each check returns the figures that it computed, or raises `Rejection` under the name that
specs/format gives to the failed condition.

A check's docstring has a valid input, and for each condition a change that breaks just that one.
tests/certify/core/test_examples.py runs them, with two helpers:

- `graph("0-1-2 3")` is the graph made of these paths: here a path on three vertices, and a fourth.
- `change = valid(check, ...)` runs the check, with no limits, on arguments that must pass. Then
  `change(name=value)` runs it with that argument, or that field within an argument, replaced, and
  prints the condition that fails. For a rule of a derivation it is `valid(rule, graph, colors, p)`,
  and each premise gives all its vertices different colors.
"""
