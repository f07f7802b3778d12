"""`certify test`: sending graphs to another program, and judging what comes back."""
