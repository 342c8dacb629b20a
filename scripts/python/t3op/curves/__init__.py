"""Folded curves, which give observables at any x and scale."""

__all__: list[str] = []
