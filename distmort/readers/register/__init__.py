"""Registers, which have one row for each death, counted as they stream.

These are personal data. Nothing here puts a cell of a register into a message or a file: messages
name columns and rows, and a label is kept only if it is a known area, a sex, an age or a cause.

`recognition` tells a register from a table of counts, and `layout` chooses its columns. `rows`
turns each block into numbered cells, with `dates`, `ages` and `places`. `counting` adds them up,
less the `repeats`, and gives the ordinary readers a table of counts.
"""
