"""Formats, archives, URLs, boundaries, and the files that must be refused."""

import gzip
import io
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import geopandas
import pandas as pd
import pytest
import shapely
import xlsxwriter
import xlwt

from distmort.data.readers import Reading, read_areas, read_counts
from distmort.data.readers.cells import limits, text
from distmort.data.readers.join import joining
from distmort.data.readers.layout import ledger
from distmort.errors import InputError, InputWarning

TABLE = pd.DataFrame(
    [
        (area, age, age + i, 1000.5 + age)
        for i, area in enumerate(["0114", "Ærø"])
        for age in (0, 1, 5)
    ],
    columns=["area", "age", "deaths", "exposure"],
)
CSV = TABLE.to_csv(index=False)


def rows(source, **options):
    return read_counts(str(source), Reading.parse(options))[0].to_numpy().tolist()


def zipped(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


def saved(kind):
    stream = io.BytesIO()
    if kind == "xls":
        book = xlwt.Workbook()
        sheet = book.add_sheet("Counts")
        for i, row in enumerate([list(TABLE), *TABLE.to_numpy().tolist()], 2):
            for j, cell in enumerate(row, 1):
                sheet.write(i, j, cell)
        book.save(stream)
    elif kind == "parquet":
        TABLE.to_parquet(stream)
    else:
        TABLE.to_excel(stream, index=False, engine={"xlsx": "xlsxwriter", "ods": "odf"}[kind])
    return stream.getvalue()


@pytest.mark.parametrize("kind", ["xls", "xlsx", "ods", "parquet"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress, lambda content: zipped({"a/b": content})])
def test_formats_are_known_by_their_content(write, kind, pack):
    assert rows(write("download.csv", pack(saved(kind)))) == TABLE.to_numpy().tolist()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_unicode(write, encoding):
    assert rows(write("t.txt", CSV, encoding)) == TABLE.to_numpy().tolist()


def test_code_pages(write):
    with pytest.warns(InputWarning, match="Windows-1252"):
        assert rows(write("t.csv", CSV, "cp1252")) == TABLE.to_numpy().tolist()
    path = write("r.csv", CSV.replace("Ærø", "Москва"), "cp1251")
    with pytest.raises(InputError, match=r"line 5 is not utf-8.*--encoding"):
        rows(path)
    assert rows(path, encoding="cp1251")[-1][0] == "Москва"


def test_a_partitioned_folder_keeps_its_codes(tmp_path):
    TABLE.to_parquet(tmp_path / "counts", partition_cols=["area"])
    assert rows(tmp_path / "counts") == TABLE.to_numpy().tolist()


@pytest.mark.parametrize("shuffled", [False, True])
def test_streaming_and_spilling_change_nothing(write, monkeypatch, shuffled):
    cells = pd.MultiIndex.from_product([[f'"{i}",\nx' for i in range(100, 400)], range(9)])
    table = cells.to_frame(index=False, name=["area", "age"])
    table = table.assign(deaths=table.index % 7, exposure=table.index / 4 + 9)
    written = table.sample(frac=1, random_state=1) if shuffled else table
    path = write("t.csv", ("A title\n" + written.to_csv(index=False) + "\nNote: none\n").encode())
    monkeypatch.setattr(text, "FIRST_BLOCK", 1000)
    monkeypatch.setattr(text, "BLOCK", 9000)
    monkeypatch.setattr(ledger, "IN_MEMORY", 5000)
    monkeypatch.setattr(joining, "CELLS_AT_ONCE", 700)
    assert rows(path) == table.to_numpy().tolist()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"\n<!DOCTYPE html><html><body>Not found, sorry</body></html>", "is a web page"),
        (bytes(range(256)) * 9, "not utf-8|damaged"),
        (CSV.encode()[:-9], "truncated.*middle of row 7"),
        (CSV.encode().rsplit(b"\n", 2)[0][:-2], "truncated.*lack the older ages"),
        (CSV.replace("Ærø,0", '"Ærø,0').encode(), "quotation mark"),
        (gzip.compress(CSV.encode())[:-12], "truncated"),
        (zipped({"t.csv": CSV})[:-30], "truncated"),
        (zipped({"guide.pdf": "%PDF"}), "holds no table"),
        (saved("xlsx")[:3000], "truncated"),
        (saved("xls")[:1500], "truncated"),
        (saved("parquet")[:-20], "truncated"),
        (b"a," * 6000 + b"\n" + b"1," * 6000 + b"\n", "columns, past the limit of 5,000"),
        (b"a" * (5 << 20), "line longer than"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_damaged_files_are_refused(write, content, message):
    with pytest.raises(InputError, match=f"t.csv.*({message})"):
        rows(write("t.csv", content))


@pytest.mark.parametrize("pack", [gzip.compress, lambda content: zipped({"t.csv": content})])
def test_archives_that_unpack_to_too_much_are_refused(write, monkeypatch, pack):
    monkeypatch.setattr(limits, "ALWAYS_UNPACKED", 1 << 20)
    with pytest.raises(InputError, match=r"too large.*250 times"):
        rows(write("t", pack(CSV.encode() + b"\n" * (9 << 20))))


def test_one_far_cell_is_refused_before_the_sheet_is_read(tmp_path, write):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "age")
        sheet.write(1_000_000, 4000, 1)
    with pytest.raises(InputError, match="1,000,001 rows by 4,001 columns"):
        rows(tmp_path / "t.xlsx")
    cell = '<table:table-cell office:value-type="float" table:number-columns-repeated="999"/>'
    content = f'<table:table><table:table-row table:number-rows-repeated="999999">{cell}'
    with pytest.raises(InputError, match="999,999 rows by 999 columns"):
        rows(write("t.ods", zipped({"content.xml": content})))


@pytest.fixture
def server(monkeypatch):
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            content = gzip.compress(CSV.encode())
            self.send_response(404 if "gone" in self.path else 200)
            self.send_header("Content-Length", str(len(content) + ("short" in self.path)))
            self.end_headers()
            self.wfile.write(content)

        def log_message(self, *arguments):
            pass

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as http:
        threading.Thread(target=http.serve_forever, args=[0.01], daemon=True).start()
        yield f"127.0.0.1:{http.server_port}"
        http.shutdown()


def test_urls(server):
    assert rows(f"http://{server}/file?uri=t.csv") == TABLE.to_numpy().tolist()
    with pytest.raises(InputError, match="truncated"):
        rows(f"http://{server}/short.csv")
    with pytest.raises(InputError, match=r"gone.csv.*404") as refusal:
        rows(f"http://ann:secret@{server}/gone.csv?token=secret")
    assert "secret" not in str(refusal.value)
    with pytest.raises(InputError, match="a URL that begins with"):
        rows(f"ssh://{server}/t.csv")


@pytest.mark.parametrize(
    "name", ["b.parquet", "b.geojson", "b.json", "b.gpkg", "b.shp", "b.shp.zip"]
)
def test_boundaries_in_any_format_and_system(tmp_path, name):
    columns = {"OBJECTID": [1, 2], "LAD21CD": ["01", "02"], "LAD21NM": ["Aa b", "Cc d"]}
    boxes = [shapely.box(4e5, 2e5, 4.1e5, 2.1e5), shapely.box(4.1e5, 2e5, 4.2e5, 2.1e5)]
    shapes = geopandas.GeoDataFrame(columns | {"AREA": [1.2345, 0.5]}, geometry=boxes, crs=27700)
    if name.endswith("parquet"):
        shapes.rename_geometry("geom").to_parquet(tmp_path / name)
    else:
        shapes.to_file(tmp_path / name, driver="GeoJSON" if "json" in name else None)
    areas = read_areas(str(tmp_path / name), Reading())
    assert areas[["area", "name"]].to_numpy().tolist() == [["01", "Aa b"], ["02", "Cc d"]]
    assert areas.crs.to_epsg() == 27700 and areas.geometry.geom_equals(shapes.geometry).all()
