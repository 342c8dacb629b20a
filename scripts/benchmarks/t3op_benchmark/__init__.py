"""Measures t3op beside its baselines. scripts/benchmark runs it."""
