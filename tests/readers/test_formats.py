"""Formats beyond text and workbooks: each read to its right value, or refused by its name."""

import bz2
import gzip
import io
import itertools
import json
import lzma
import sqlite3
import sys
import zipfile

import geopandas
import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pyreadstat
import pytest
import rdata
import shapely
import xlsxwriter

import distmort
from distmort.errors import InputError, InputWarning
from distmort.readers import Reading, read_areas, read_counts, read_measure, read_table
from distmort.readers.formats import limits

AREAS, SEXES, AGES = {"01": "Åre", "10": "Łódź"}, ["Men", "Women"], ["0-14", "15-64", "65+"]
TIDY = pd.DataFrame(
    itertools.product(AREAS, ["male", "female"], [0, 15, 65]), columns=["area", "sex", "age"]
).assign(deaths=np.arange(12.0) + 1, exposure=np.arange(12.0) % 5 * 100 + 500)
CODED = TIDY.assign(sex=TIDY.sex.map({"male": 2, "female": 1}), age=TIDY.index % 3 + 1)
LABELS = {"sex": {2: "Male", 1: "Female"}, "age": dict(enumerate(AGES, 1))}
VALUES = TIDY[["deaths", "exposure"]].to_numpy().ravel().astype(int).tolist()


def cells(source, **options):
    counts = read_counts(source, Reading.parse(options)).counts
    return sorted(counts[list(TIDY)].to_numpy().tolist())


def px(data=None, more=""):
    return f"""CHARSET="ANSI";
CODEPAGE="windows-1250";
LANGUAGES="en","sv";
TITLE="Deaths and population; by region, "
"sex and age";
STUB="region","sex";
STUB[sv]="län","kön";
HEADING="age","contents";
CONTVARIABLE="contents";
VALUES("region")="Are","Łódź";
VALUES[sv]("län")="x","y";
CODES("region")="01","10";
VALUES("sex")="Men","Wo"
"men";
VALUES("age")="0-14","15-64","65+";
VALUES("contents")="Deaths","Population";{more}
DATA=
{data or " ".join(map(str, VALUES))};
""".encode("cp1250")


def json_stat(version, **changes):
    sides = {"geo": AREAS, "sex": dict(zip("MF", SEXES, strict=True))}
    sides |= {"age": {a: a for a in AGES}, "what": {"D": "Deaths", "P": "Population"}}
    described = {
        key: {"category": {"index": {c: i for i, c in reversed([*enumerate(own)])}, "label": own}}
        for key, own in sides.items()
    }
    head = {"id": [*sides], "size": [2, 2, 3, 2], "role": {"metric": ["what"]}}
    if version == 1:
        return json.dumps({"dataset": {"dimension": described | head, "value": VALUES} | changes})
    return json.dumps({"value": VALUES, "version": "2.0", **head, "dimension": described} | changes)


def labelled(path):
    frame = CODED.assign(**{n: pd.Categorical(CODED[n].map(own)) for n, own in LABELS.items()})
    return frame.astype({"area": object}), str(path)


WRITERS = {
    "px": lambda p: p.write_bytes(px()),
    "stat1.json": lambda p: p.write_text(json_stat(1)),
    "stat2.json": lambda p: p.write_text(json_stat(2)),
    "records.json": lambda p: TIDY.to_json(p, orient="records"),
    "114.dta": lambda p: CODED.to_stata(p, write_index=False, value_labels=LABELS, version=114),
    "118.dta": lambda p: CODED.to_stata(p, write_index=False, value_labels=LABELS, version=118),
    "sav": lambda p: pyreadstat.write_sav(CODED, p, variable_value_labels=LABELS),
    "zsav": lambda p: pyreadstat.write_sav(CODED, p, variable_value_labels=LABELS, compress=True),
    "xpt": lambda p: pyreadstat.write_xport(TIDY, p),
    "rds": lambda p: rdata.write_rds(p, labelled(p)[0]),
    "rda": lambda p: rdata.write_rda(p, {"n": 1, "counts": labelled(p)[0]}, compression="xz"),
    "parquet": lambda p: TIDY.to_parquet(p),
    "xlsx": lambda p: TIDY.to_excel(p, index=False),
    "csv.gz": lambda p: p.write_bytes(gzip.compress(TIDY.to_csv(index=False).encode())),
    "csv.bz2": lambda p: p.write_bytes(bz2.compress(TIDY.to_csv(index=False).encode())),
    "csv.xz": lambda p: p.write_bytes(lzma.compress(TIDY.to_csv(index=False).encode())),
}
RIGHT = sorted(TIDY.to_numpy().tolist())


@pytest.fixture(params=WRITERS)
def written(request, tmp_path):
    WRITERS[request.param](path := tmp_path / f"t.{request.param}")
    return path


@pytest.fixture
def cases(data):
    return data.parent / "cases"


@pytest.mark.filterwarnings("error::distmort.errors.InputWarning")
def test_every_format_gives_the_same_counts_whatever_its_name_or_archive(written, tmp_path):
    assert cells(written) == RIGHT
    with zipfile.ZipFile(tmp_path / "t.zip", "w") as archive:
        archive.write(written, "inside")
    assert cells(tmp_path / "t.zip") == RIGHT
    assert cells(written.rename(tmp_path / "download")) == RIGHT


def test_a_truncated_file_is_refused_or_loses_nothing(written):
    content = written.read_bytes()
    for length in np.linspace(12, len(content) - 2, 23).astype(int):
        written.write_bytes(content[:length])
        try:
            found = cells(written)
        except InputError as error:
            assert written.name.partition(".")[0] in str(error)
        else:
            assert found == RIGHT, length


def test_a_mark_that_is_a_number_is_obeyed_in_every_format(written):
    assert sum(row[3] for row in cells(written, marks={"12": "2"})) == TIDY.deaths.sum() - 10
    table = read_table(written, Reading.parse({"marks": {"12": "2"}}))
    values = table["deaths" if "deaths" in table else "value"]
    assert (values == 2).sum() == 2 and not (values == 12).any()


def test_an_option_that_no_source_can_obey_is_refused(written):
    if ".csv" in written.name:
        assert distmort.ingest(counts=written, delimiter=",", header_row=1).deaths == 78
        return
    with pytest.raises(InputError, match="--delimiter is for text files"):
        distmort.ingest(counts=written, delimiter=";")
    if written.suffix in (".parquet", ".xlsx"):
        with pytest.raises(InputError, match="--encoding is for text"):
            distmort.ingest(counts=written, encoding="cp1250")


def test_pc_axis_signs_keys_and_units(write):
    rest = " ".join(map(str, VALUES[1:]))
    assert sum(row[3] for row in cells(write("nil.px", px(f'"-" {rest}')))) == 77
    with pytest.raises(InputError, match=r'"\.\.", and no number'):
        cells(write("dots.px", px(f'".." {rest}')))
    with pytest.raises(InputError, match="23 values for 24 cells"):
        cells(write("short.px", px(rest)))
    keys = 'KEYS("region")=CODES;KEYS("sex")=VALUES;'
    table = read_table(write("keys.px", px('"10","Men",1 2 3 4 5 6', keys)), Reading())
    assert table.value.tolist() == [0] * 12 + [1, 2, 3, 4, 5, 6] + [0] * 6
    assert "Łódź" in table.to_numpy()
    units = 'UNITS("Deaths")="number";UNITS("Population")="thousands";'
    with pytest.warns(InputWarning, match="in thousands"):
        assert cells(write("units.px", px(more=units)))[0][3:] == [4, 800_000]


def test_json_stat_with_sparse_values_and_flags(write):
    values = dict(list(enumerate(VALUES))[1:])
    path = write("t.json", json_stat(2, value=values, status={"0": "c", "2": "p"}))
    with pytest.raises(InputError, match='"c", and no number'):
        cells(path)
    assert cells(path, marks={"c": "1"}) == RIGHT
    for fault in ({"value": VALUES[1:]}, {"size": [2, 2, 2, 3]}, {"value": {"-1": 1}}, {"id": 3}):
        with pytest.raises(InputError, match="truncated or damaged"):
            cells(write("t.json", json_stat(2, **fault)))


def test_value_labels_keep_the_codes_of_places_and_explain_missing_values(tmp_path):
    frame = pd.DataFrame({"district": [7, 7, 9], "age": [0, 100, 0], "deaths": [3, -9, 99]})
    labels = {"district": {7: "Aston", 9: "Aston"}, "age": {100: "100+"}, "deaths": {-9: "x"}}
    pyreadstat.write_sav(
        frame,
        path := tmp_path / "t.sav",
        variable_value_labels=labels,
        missing_ranges={"deaths": [-9, 99]},
    )
    table = read_table(path, Reading())
    assert table.area.tolist() == ["7", "7", "9"]
    assert table.age.tolist() == [0, "100+", 0]
    assert table.deaths.fillna("").tolist() == [3, "x", ""]


def test_encoding_is_obeyed_by_stata_and_shapefiles(tmp_path):
    as_stored = "Łódź".encode("cp1250").decode("latin-1")
    pd.DataFrame({"area": [as_stored]}).to_stata(tmp_path / "t.dta", write_index=False, version=114)
    assert read_table(tmp_path / "t.dta", Reading(encoding="cp1250"))["area"][0] == "Łódź"
    shapes = geopandas.GeoDataFrame({"area": ["Łódź"]}, geometry=[shapely.Point(1, 2)], crs=4326)
    for encoding, chosen in (("cp1250", "cp1250"), ("utf-8", "utf-8"), ("utf-8", None)):
        shapes.to_file(tmp_path / "t.shp", encoding=encoding)
        (tmp_path / "t.cpg").unlink()
        assert read_areas(tmp_path / "t.shp", Reading(encoding=chosen))["area"][0] == "Łódź"


def test_a_missing_extra_is_named(tmp_path, monkeypatch):
    WRITERS["rds"](tmp_path / "t.rds")
    monkeypatch.setitem(sys.modules, "rdata", None)
    with pytest.raises(InputError, match=r'pip install "distmort\[r\]"'):
        cells(tmp_path / "t.rds")


WONDER = """
"Notes"\t"Ten-Year Age Groups"\t"Ten-Year Age Groups Code"\tDeaths\tPopulation\tCrude Rate
\t"< 1 year"\t"1"\t12\t1000\tUnreliable
\t"1-4 years"\t"1-4"\tSuppressed\t4000\tSuppressed
\t"5+ years"\t"5+"\t700\t90000\t777.8
"Total"\t\t\t715\t95000\t752.6
"---"
"Dataset: Made up, 2019"
"Show Suppressed: True"
"---"
Caveats:
"1. Ages 5, 6 and 7"
"""


@pytest.mark.parametrize("route", ["text", "frame", "workbook"])
def test_wonder_on_every_route(write, tmp_path, route):
    source = write("wonder.txt", WONDER)
    if route != "text":
        source = pd.read_csv(source, sep="\t")
    if route == "workbook":
        source.to_excel(source := tmp_path / "wonder.xlsx", index=False)
    with pytest.raises(InputError, match='"Suppressed", and no number'):
        read_counts(source, Reading())
    counts = read_counts(source, Reading(marks={"Suppressed": "3"})).counts
    assert counts.to_numpy().tolist() == [[0, 12, 1000], [1, 3, 4000], [5, 700, 90000]]


def test_wonder_says_when_it_hid_rows(write):
    path = write("w.txt", WONDER.replace("d: True", "d: False").replace("\tSuppressed", "\t10"))
    with pytest.warns(InputWarning, match='exported without "Show Suppressed"'):
        read_counts(path, Reading())


def packed(members):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return content.getvalue()


def database():
    with sqlite3.connect(":memory:") as connection:
        TIDY.to_sql("counts", connection)
        return connection.serialize()


def feather():
    TIDY.to_feather(content := io.BytesIO())
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (lambda: b"%PDF-1.7\n", "a PDF"),
        (lambda: b"\n<!DOCTYPE html><title>404</title>", "a web page"),
        (lambda: b'<?xml version="1.0"?><message:GenericData>', "XML"),
        (lambda: packed({"[Content_Types].xml": "", "word/document.xml": ""}), "a Word document"),
        (database, "an SQLite database"),
        (feather, "a Feather"),
        (lambda: b"\x89HDF\r\n\x1a\n" + bytes(99), "an HDF5"),
        (lambda: b"\x80\x04\x95", "a Python pickle"),
        (lambda: b"\x28\xb5\x2f\xfd", "packed with Zstandard"),
        (lambda: b"version https://git-lfs.github.com/spec/v1\n", "a Git LFS pointer"),
        (lambda: b'{"error": "Bad request"}', "JSON, but not JSON-stat"),
    ],
)
def test_a_format_that_is_not_read_is_named(write, content, name):
    for read in (read_counts, read_areas):
        with pytest.raises(InputError, match=f"t.csv is {name}"):
            read(write("t.csv", content()), Reading())


def test_lists_and_a_second_geometry_give_no_traceback(tmp_path):
    points = geopandas.GeoSeries(shapely.points([0, 1], [0, 1]), crs=4326)
    areas = geopandas.GeoDataFrame({"area": [*AREAS], "towns": [["a", "b"], None]}, geometry=points)
    areas.to_file(tmp_path / "areas.geojson")
    areas = areas.assign(centre=points, region_codes=[{"k": 1}, {"k": 2}])
    areas.to_parquet(tmp_path / "areas.parquet")
    counts = TIDY.assign(tags=[[1]] * 12)
    for i, source in enumerate((areas, tmp_path / "areas.parquet", tmp_path / "areas.geojson")):
        assert distmort.ingest(counts=counts, areas=source, out=tmp_path / f"{i}").deaths == 78
        assert read_areas(source, Reading()).towns[0] == "['a', 'b']"


@pytest.mark.parametrize("kind", ["rows", "text", "list"])
def test_parquet_that_would_fill_the_memory_is_refused(tmp_path, monkeypatch, kind):
    monkeypatch.setattr(limits, "ALWAYS_UNPACKED", 1 << 16)
    rows, text = (2_000_000, "x") if kind == "rows" else (2_000, "x" * 10_000)
    column = pa.DictionaryArray.from_arrays(np.zeros(rows, "i4"), [text])
    if kind == "list":
        column = pa.ListArray.from_arrays(np.arange(rows + 1), column)
    path = tmp_path / "t.parquet"
    pq.write_table(pa.table({"area": column}), path, compression="zstd", store_schema=False)
    for read in (read_areas, read_counts)[: 1 + (kind == "rows")]:
        with pytest.raises(InputError, match="is too large"):
            read(path, Reading())


def test_other_formats_that_would_fill_the_memory_are_refused(tmp_path, write, monkeypatch):
    side = {"category": {"index": [*map(str, range(1000))]}}
    cube = {
        "id": [*"abc"],
        "size": [1000] * 3,
        "dimension": dict.fromkeys("abc", side),
        "value": {},
    }
    monkeypatch.setattr(limits, "ALWAYS_UNPACKED", 1 << 16)
    zeros = pd.DataFrame({"age": np.zeros(200_000)})
    pyreadstat.write_sav(zeros, tmp_path / "t.sav", compress=True)
    rdata.write_rds(tmp_path / "t.rds", zeros, compression="xz")
    for path in (write("t.json", json.dumps(cube)), tmp_path / "t.sav", tmp_path / "t.rds"):
        with pytest.raises(InputError, match="is too large"):
            read_table(path, Reading())


def test_calamine_itself_refuses_a_far_cell(tmp_path, monkeypatch):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "age")
        sheet.write("XFD1048576", 1)
    monkeypatch.setattr("distmort.readers.formats.workbooks._check_extent", lambda *_: None)
    with pytest.raises(InputError, match=r"t\.xlsx"):
        cells(tmp_path / "t.xlsx")


def test_text_shaped_as_rich_text_stays_text_in_a_workbook(tmp_path):
    name = "<r><t>x</t></r></is><f>1+1</f><is><r><t>y</t></r>"
    distmort.ingest(areas=pd.DataFrame({"area": ["A"], "name": [name]}), out=tmp_path / "t.xlsx")
    with zipfile.ZipFile(tmp_path / "t.xlsx") as book:
        assert not any(b"<f>" in book.read(member) for member in book.namelist())
    assert pd.read_excel(tmp_path / "t.xlsx").name[0] == name


def test_the_cases(cases):
    people = read_measure(cases / "pc-axis/pop.px", Reading(), "exposure").counts
    assert people.groupby("sex").exposure.sum().to_dict() == {"male": 3004, "female": 3654}
    assert distmort.ingest(counts=cases / "stata/counts.dta").deaths == 4369
    counts, shapes = (cases / "shapefile-no-cpg" / name for name in ("counts.csv", "areas.shp"))
    account = distmort.ingest(deaths=counts, population=counts, areas=shapes, encoding="utf-8")
    assert account.deaths == 1166
    for name, marks in (("counts.csv", "9999=2"), ("negative.csv", "-1=2")):
        rates = distmort.rates(cases / "numeric-mark-ignored" / name, marks=marks)
        assert rates.asmr[0] == pytest.approx(1112.137, abs=5e-4)
    table = distmort.lifetable(cases / "wonder-total-rows/wonder.txt", by="area")
    assert table.deaths.sum() == 26_361


def test_published_files(data):
    world = data / "as-published" / "world"
    account = distmort.ingest(deaths=world / "wonder_all_causes.txt")
    assert account.deaths + account.deaths_left_out == 53_422_612
    sweden = json.loads((path := world / "sweden_deaths_jsonstat1.json").read_text("utf-8"))
    assert distmort.ingest(deaths=path).deaths == sum(sweden["dataset"]["value"])
    sweden = json.loads((path := world / "sweden_population_jsonstat2.json").read_text("utf-8"))
    people = read_measure(path, Reading(only={"time": "2026M01"}), "exposure").counts
    assert people.exposure.sum() == np.reshape(sweden["value"], sweden["size"])[..., 1:, 0, 0].sum()
    gdp = read_table(world / "eurostat_gdp_jsonstat2.json", Reading())
    assert (gdp.value[0], gdp.value[52], len(gdp)) == (8996.6, ":", 90)
    assert len(read_table(world / "eurostat_counts.rda", Reading())) == 15_703
