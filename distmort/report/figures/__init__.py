"""Figures: each function takes a result table and returns a matplotlib figure."""
