"""Formats, archives, URLs, boundaries, and the files that must be refused."""

import gzip
import io
import threading
import zipfile
from decimal import Decimal
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import geopandas
import pandas as pd
import pytest
import shapely
import xlsxwriter
import xlwt

from distmort.errors import InputError, InputWarning
from distmort.geography.centroids import centroids
from distmort.readers import Reading, read_areas, read_counts
from distmort.readers.formats import limits, text
from distmort.readers.join import joining
from distmort.readers.layout import gathering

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


def test_a_folder_gives_all_its_tables_and_nothing_else(tmp_path, write):
    TABLE[:3].to_parquet(tmp_path / "a.parquet")
    TABLE[:0].to_parquet(tmp_path / "empty.parquet")
    write("b/c.csv", TABLE[3:].to_csv(index=False))
    write("b/_temporary/d.csv", CSV.replace("0114", "0115"))
    assert rows(tmp_path) == TABLE.to_numpy().tolist()
    write("~$a.xlsx", b"\0")
    assert rows(tmp_path / "*") == TABLE.to_numpy().tolist()


def test_the_folders_of_a_zip_give_facts(write):
    path = write("counts_2018-2019.zip", zipped({f"{year}/t.csv": CSV for year in (2018, 2019)}))
    assert [row[1] for row in rows(path)] == [2018] * 6 + [2019] * 6


DATED = pd.concat([TABLE.assign(year=2018), TABLE.assign(year=2019, deaths=9)])[
    ["area", "year", "age", "deaths", "exposure"]
]
KEYED = DATED.set_index(["area", "year", "age"])


@pytest.mark.parametrize(
    "table",
    [
        DATED.assign(year=pd.PeriodIndex(DATED.year.astype(str), freq="Y")),
        DATED.assign(area=DATED.area.map(str.encode)),
        DATED.assign(exposure=DATED.exposure.map(Decimal)),
        DATED.set_index("area", drop=False),
        KEYED.unstack("year"),
    ],
    ids=["period", "bytes", "decimal", "index twice", "levels"],
)
def test_the_types_of_frames_and_parquet(tmp_path, table):
    table.to_parquet(tmp_path / "t.parquet")
    assert rows(tmp_path / "t.parquet") == DATED.to_numpy().tolist()
    assert read_counts(table, Reading())[0].to_numpy().tolist() == DATED.to_numpy().tolist()


def test_ages_that_are_only_a_range_index(tmp_path):
    table = pd.DataFrame({"deaths": [3, 1], "exposure": 90}).rename_axis("age")
    table.to_parquet(tmp_path / "t.parquet")
    assert rows(tmp_path / "t.parquet") == [[0, 3, 90], [1, 1, 90]]


@pytest.mark.parametrize("across", ["age", "year"])
def test_a_pivot_that_pandas_wrote_to_a_workbook(tmp_path, across):
    KEYED.unstack(across).to_excel(tmp_path / "t.xlsx")
    assert rows(tmp_path / "t.xlsx") == DATED.to_numpy().tolist()


@pytest.mark.parametrize("shuffled", [False, True])
def test_streaming_and_spilling_change_nothing(write, monkeypatch, shuffled):
    cells = pd.MultiIndex.from_product([[f'"{i}",\nx' for i in range(100, 400)], range(9)])
    table = cells.to_frame(index=False, name=["area", "age"])
    table = table.assign(deaths=table.index % 7, exposure=table.index / 4 + 9)
    written = table.sample(frac=1, random_state=1) if shuffled else table
    path = write("t.csv", ("A title\n" + written.to_csv(index=False) + "\nNote: none\n").encode())
    monkeypatch.setattr(text, "FIRST_BLOCK", 1000)
    monkeypatch.setattr(text, "BLOCK", 9000)
    monkeypatch.setattr(gathering, "IN_MEMORY", 5000)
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
    monkeypatch.setattr("distmort.readers.formats.downloads.PAUSES", ())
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


def squares(codes, crs=27700):
    boxes = [shapely.box(4e5 + i, 2e5, 4e5 + i + 1, 2e5 + 1) for i in range(len(codes))]
    return geopandas.GeoDataFrame({"code": codes}, geometry=boxes, crs=crs)


def test_an_area_in_several_shapes_becomes_one(tmp_path):
    squares(["01", "02 ", "01"]).assign(part=[7, 8, 9], kind=1).to_parquet(tmp_path / "b.parquet")
    with pytest.warns(InputWarning, match='several shapes for "01".*dropped: "part"'):
        areas = read_areas(str(tmp_path / "b.parquet"), Reading())
    assert areas[["area", "kind"]].to_numpy().tolist() == [["01", 1], ["02", 1]]
    assert areas.geometry.area.tolist() == [2, 1] and areas.crs.to_epsg() == 27700


def test_projected_geojson_that_names_no_system_is_not_in_degrees(write):
    path = write("b.geojson", squares(["01", "02"], None).to_json(drop_id=True))
    assert centroids(read_areas(path, Reading()))[:, 0].tolist() == [400_000.5, 400_001.5]


def test_shapefiles_in_folders(tmp_path, write):
    for year, crs in (("2011", 27700), ("2021", 3035)):
        (tmp_path / year).mkdir()
        squares([f"E{year}"], crs).to_file(tmp_path / year / "b.shp")
    assert read_areas(str(tmp_path / "2011"), Reading())["area"].tolist() == ["E2011"]
    with pytest.raises(InputError, match="different coordinate systems"):
        read_areas(str(tmp_path), Reading())
    members = {
        f"{path.parent.name}/{path.name}": path.read_bytes() for path in tmp_path.glob("*/*")
    }
    path = write("b.zip", zipped(members))
    with pytest.raises(InputError, match='several tables: "2011 b", "2021 b"'):
        read_areas(path, Reading())
    assert read_areas(path, Reading(sheets=["2011*"]))["area"].tolist() == ["E2011"]


def test_sheets_of_one_name_do_not_replace_each_other(write):
    with pytest.raises(InputError, match="several tables"):
        read_areas(write("t.zip", zipped({"a": saved("xlsx"), "b": saved("xlsx")})), Reading())
