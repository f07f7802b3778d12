"""In place of Theorem 21: heuristics that find apices, separators and torsos."""
