"""Fixtures for the tests of the readers."""

import textwrap

import pandas as pd
import pytest

from distmort.readers.ingest import IngestOptions, ingest


@pytest.fixture
def write(tmp_path):
    """Write a file of text, or of bytes, and give its path."""

    def write(name, content, encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, str):
            content = textwrap.dedent(content).lstrip("\n").encode(encoding)
        path.write_bytes(content)
        return str(path)

    return write


@pytest.fixture
def tidy(tmp_path):
    """Ingest to one table, and give it with the account."""

    def tidy(**options):
        out = tmp_path / "out" / "tidy.parquet"
        account = ingest(IngestOptions.parse({**options, "out": str(out)}))
        return pd.read_parquet(out), account

    return tidy
