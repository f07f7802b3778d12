"""All that the paper does not say, heuristics included. `reference.paper` never imports it."""
