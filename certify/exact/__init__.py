"""Deciders for claims that come without a proof."""
