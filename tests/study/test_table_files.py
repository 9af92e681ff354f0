"""Tables are the same bytes whoever writes them, and blocks stay on their workers."""

import pytest

from distmort.analyses.shared.table import Table
from distmort.core.tasks import lazily
from distmort.core.threads import for_each_block
from distmort.store.folder import Folder
from distmort.study.table_files import written_by_workers
from distmort.study.workers import Workers


def test_the_run_writes_the_same_bytes_when_workers_cannot_see_the_folder(
    study, threads, tmp_path, monkeypatch
):
    study.edit('by = ["region", "sex"]', 'by = ["area", "sex"]')  # in several partitions
    records = study.run().manifest["sections"]["lifetable"]["tables"]
    assert records["lifetable"]["notes"]
    monkeypatch.setattr(Workers, "see", lambda *_: False)
    again = study.run(out=str(tmp_path / "again")).manifest["sections"]["lifetable"]["tables"]
    assert again == records
    assert study.published(tmp_path / "again") == study.published()


def test_a_worker_on_another_disk_writes_nothing(tmp_path, simulated_areas):
    table = Table([simulated_areas], {"area": "str"})
    with pytest.raises(OSError, match="cannot see"):
        written_by_workers(Folder.at(tmp_path), "key", "areas", table)
    assert not list(tmp_path.iterdir())


def test_each_block_prefers_one_worker_at_every_step():
    with lazily(["a", "b"]):
        first = for_each_block(pow, [1, 2, 3], given=[2])
        second = for_each_block(pow, first, given=[2])
    for step in (first, second):
        notes = [each.dask.layers[each.key].annotations for each in step]
        assert [note["workers"] for note in notes] == [["a"], ["b"], ["a"]]
        assert all(note["allow_other_workers"] for note in notes)
    assert [each.compute(scheduler="sync") for each in second] == [1, 16, 81]
