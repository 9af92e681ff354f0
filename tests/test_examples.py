"""Each example runs, and the English study gives the published figures."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import distmort

EXAMPLES = Path(__file__).parents[1] / "examples"


@pytest.mark.parametrize("script", sorted(EXAMPLES.glob("*.py")), ids=lambda path: path.name)
def test_scripts(script, request, tmp_path):
    data = [request.getfixturevalue("data")] if "sys.argv" in script.read_text("utf-8") else []
    done = subprocess.run(
        [sys.executable, script, *data], cwd=tmp_path, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stderr
    assert len(done.stdout.splitlines()) > 3


def test_england(data, tmp_path):
    study = (EXAMPLES / "england.toml").read_text("utf-8")
    (tmp_path / "england.toml").write_text(study.replace("../../shared/data", data.as_posix()))
    distmort.run(tmp_path / "england.toml", out=tmp_path)

    def table(name):
        return pd.read_parquet(tmp_path / "current" / f"{name}.parquet")

    assert table("national/lifetable").query("age == 0").ex.round(2).tolist() == [83.37, 79.76]
    real = data / "england-deciles/counts.parquet"
    real = distmort.lifetable(real, by="imd_decile,sex", years="2017-2019", bands="abridged")
    np.testing.assert_allclose(table("deciles/lifetable").ex, real.ex, atol=1e-4)
    assert len(table("ipf/convergence")) == 7427
    assert len(table("risk/areas")) == 32_844 * 10
    for _, by_risk in table("risk_deciles/lifetable").query("age == 0").groupby("sex"):
        assert by_risk.ex.is_monotonic_increasing
    assert (tmp_path / "current/report.html").stat().st_size < 25e6
