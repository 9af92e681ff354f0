"""Sources at URLs: the bytes that are hashed are the bytes that are parsed, and retries."""

import hashlib
import threading
from collections import Counter
from email.utils import formatdate
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import fsspec
import pandas as pd
import pytest
from intake.readers import datatypes, readers

import distmort
from distmort.cli import main
from distmort.errors import InputError
from distmort.readers import Reading, batches, read_counts
from distmort.readers.formats import downloads
from distmort.study import sections


def table(deaths):
    return f"year,age,deaths,exposure\n2019,0,{deaths},1000\n2019,65,0,1000\n".encode()


@pytest.fixture
def web(monkeypatch):
    """A server whose nth reply at any path has n deaths, once its `faults` are used up."""
    state = SimpleNamespace(replies=Counter(), faults=[], pauses=[])

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            status, headers = state.faults.pop(0) if state.faults else (200, {})
            if status == "hang up":
                return
            state.replies[self.path] += status == 200 and not headers
            content = table(state.replies[self.path])
            self.send_response(status)
            for name, value in ({"Content-Length": len(content)} | headers).items():
                self.send_header(name, str(value))
            self.end_headers()
            self.wfile.write(content)

        def log_message(self, *arguments):
            pass

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    clock = SimpleNamespace(sleep=state.pauses.append, time=lambda: 1e9)
    monkeypatch.setattr(downloads, "time", clock)
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as http:
        threading.Thread(target=http.serve_forever, args=[0.01], daemon=True).start()
        state.url = f"http://127.0.0.1:{http.server_port}"
        yield state
        http.shutdown()


def run(folder, text):
    (folder / "study.toml").write_text(f"report = false\n{text}")
    summary = distmort.run(study=folder / "study.toml", out=folder / "out", accept_changes=True)
    tables = (folder / "out" / "runs" / summary.manifest["name"]).glob("*/rates.parquet")
    deaths = {path.parent.name: pd.read_parquet(path).deaths.sum() for path in tables}
    return deaths, summary.manifest["inputs"]


def test_faults_that_may_pass_are_tried_again(web):
    later = formatdate(1e9 + 30, usegmt=True)
    web.faults = [(429, {"Retry-After": 7}), (503, {"Retry-After": later})]
    web.faults += [("hang up", {}), (200, {"Content-Length": 999})]
    assert read_counts(f"{web.url}/t.csv", Reading()).counts.deaths.tolist() == [1, 0]
    assert web.pauses == [7, 30, 4, 8]


@pytest.mark.parametrize(
    ("faults", "pauses", "message"),
    [
        ([(404, {})], [], "404: Not Found). Check the address"),
        ([(500, {})] * 5, [1, 2, 4, 8], "It may be busy or down"),
        ([(429, {"Retry-After": 3600})], [], "asks for a wait of 3,600 s"),
    ],
)
@pytest.mark.parametrize("command", ["ingest", "run"])
def test_a_download_that_fails_exits_2(
    web, tmp_path, monkeypatch, capsys, threads, command, faults, pauses, message
):
    web.faults = list(faults)
    (study := tmp_path / "study.toml").write_text(f'[rates]\ncounts = "{web.url}/t.csv"')
    source = [str(study)] if command == "run" else ["--counts", f"{web.url}/t.csv"]
    monkeypatch.setattr("sys.argv", ["distmort", command, *source, "--out", str(tmp_path / "o")])
    with pytest.raises(SystemExit, match="2"):
        main()
    assert message in capsys.readouterr().err
    assert web.pauses == pauses


@pytest.mark.parametrize("shared_disk", [True, False])
def test_ingest_downloads_once(web, tmp_path, threads, monkeypatch, shared_disk):
    if not shared_disk:
        monkeypatch.setattr(threads, "run", lambda *_, **__: {"a worker": False})
    url = f"{web.url}/t.csv"
    for n in (1, 2):
        assert distmort.ingest(deaths=url, population=url, out=tmp_path / "s").deaths == n
        assert web.replies == {"/t.csv": n}


def test_a_study_publishes_the_hash_of_what_it_read(web, tmp_path, threads):
    reader = readers.DaskCSV(datatypes.CSV(f"{web.url}/c.csv"), sep=",")
    reader.to_cat("counts").to_yaml_file(str(tmp_path / "c.yaml"))
    text = f"""
        [sources]
        counts = "{web.url}/a.csv"
        [rates]
        [own]
        analysis = "rates"
        counts = "{web.url}/b.csv"
        [entry]
        analysis = "rates"
        counts = "c.yaml#counts"
    """
    for n in (1, 2):
        deaths, hashes = run(tmp_path, text)
        assert deaths == {"rates": n, "own": n, "entry": n}
        assert list(hashes.values()) == [hashlib.sha256(table(n)).hexdigest()] * 3
        assert list(web.replies.values()) == [n] * 3


def test_a_study_runs_again_when_an_entrys_arguments_change(tmp_path, threads):
    (tmp_path / "t.csv").write_bytes(table(5) + b"2020,0,2,1000\n2020,65,0,1000\n")
    for rows, deaths in ((2, 5), (4, 7)):
        reader = readers.PandasCSV(datatypes.CSV("{CATALOG_DIR}/t.csv"), nrows=rows)
        reader.to_cat("counts").to_yaml_file(str(tmp_path / "c.yaml"))
        assert run(tmp_path, '[rates]\ncounts = "c.yaml#counts"')[0] == {"rates": deaths}


@pytest.mark.parametrize("route", ["ingest", "sources", "section", "entry"])
def test_an_object_replaced_after_it_was_hashed(bucket, tmp_path, threads, monkeypatch, route):
    s3, url = fsspec.filesystem("s3"), f"{bucket}/t.csv"
    s3.pipe(url, table(1))
    readers.PandasCSV(datatypes.CSV(url), sep=",").to_cat("t").to_yaml_file(f"{tmp_path}/c.yaml")

    def read():
        if route == "ingest":
            return distmort.ingest(counts=url, out=tmp_path / "s").deaths
        source = f'counts = "{"c.yaml#t" if route == "entry" else url}"'
        text = f"[sources]\n{source}\n[rates]" if route == "sources" else f"[rates]\n{source}"
        return run(tmp_path, text)[0]["rates"]

    holder, name = (
        (batches, "_reusable") if route == "ingest" else (sections.Inputs, "fingerprints")
    )
    step = getattr(holder, name)

    def then_replaced(*arguments):
        result = step(*arguments)
        if route == "ingest" or result:
            s3.pipe(url, table(2))
        return result

    with monkeypatch.context() as patch:
        patch.setattr(holder, name, then_replaced)
        with pytest.raises(InputError, match=r"t\.csv changed while"):
            read()
    assert read() == 2


def test_a_buckets_folder(bucket, tmp_path):
    s3 = fsspec.filesystem("s3")
    for area, name in (("01", "_part.parquet"), ("10", "000000_0")):
        part = pd.DataFrame({"age": [0, 65], "deaths": int(area), "exposure": 100})
        s3.pipe(f"{bucket}/t/area={area}/{name}", part.to_parquet())
    for marker in ("t/", "t/area=01/", "t/area=10", "t/area=10_$folder$", "t/_SUCCESS"):
        s3.call_s3("put_object", Bucket=bucket.removeprefix("s3://"), Key=marker, Body=b"")
    for source in (f"{bucket}/t", f"{bucket}/t/", f"{bucket}/t/*/*"):
        counts = read_counts(source, Reading()).counts
        assert counts.groupby("area").deaths.sum().to_dict() == {"01": 2, "10": 20}
    s3.pipe(f"{bucket}/t/_delta_log/0.json", b"{}")
    for source in (f"{bucket}/t", f"{bucket}/t/area=01/*.parquet", f"{bucket}/t/area=01"):
        with pytest.raises(InputError, match="is a Delta table"):
            read_counts(source, Reading())
