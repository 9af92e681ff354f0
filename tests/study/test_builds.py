"""A refresh reuses nothing that other code computed."""

import shutil
from pathlib import Path

import pytest

import distmort
from distmort.core import code_hash
from distmort.study.versions import versions

SOURCE = Path(distmort.__file__).parent
PACKAGES = {path.parent.name for path in SOURCE.glob("*/__init__.py")}


@pytest.fixture
def edit(tmp_path, monkeypatch):
    """Add a line to a file in a copy of the package, which is the one that is hashed."""
    copy = tmp_path / "distmort"
    shutil.copytree(SOURCE, copy, ignore=shutil.ignore_patterns("__pycache__"))
    monkeypatch.setattr(code_hash, "_ROOT", copy)

    def forget():
        code_hash._hash.cache_clear()
        versions.cache_clear()

    def edit(package):
        (copy / package).mkdir(exist_ok=True)
        with (copy / package / "__init__.py").open("a") as file:
            file.write("# another build\n")
        forget()

    yield edit
    forget()


def test_a_change_to_any_package_that_computes_is_computed_again(study, threads, edit):
    def reused():
        return {facts["reused"] for facts in study.run().manifest["sections"].values()}

    study.run()
    for package in [*sorted(PACKAGES - {"cli", "report", "study"}), "a_later_package"]:
        edit(package)
        assert reused() == {False}, package
    edit("cli")
    assert not study.run().published


@pytest.mark.parametrize("package", ["core", "methods", "readers", "store"])
def test_a_change_to_what_reads_files_makes_them_be_read_again(study, edit, package):
    def kept():
        account = distmort.ingest(counts=study.folder / "inputs/counts-2016.csv", out=study.out)
        return "not read again" in str(account)

    assert (kept(), kept()) == (False, True)
    edit("analyses")
    assert kept()
    edit(package)
    assert not kept()
