import intake
import pandas as pd
import pytest
import yaml

from distmort.errors import InputError
from distmort.store.catalog import read_catalog
from distmort.store.folder import Folder

PARAMETER = "intake.readers.user_parameters:SimpleUserParameter"


def catalog(
    folder, reader="intake.readers.readers:PandasCSV", url="{CATALOG_DIR}/{name}.csv", **more
):
    empty = {"metadata": {}, "user_parameters": {}}
    entry = {"reader": reader, "output_instance": None, "kwargs": {"data": "{data(file)}"}}
    parameter = {"cls": PARAMETER, "dtype": "str", "default": "deaths", "description": "", **more}
    content = {
        "version": 2,
        "aliases": {},
        "metadata": {},
        "entries": {"deaths": entry | empty},
        "data": {
            "file": {"datatype": "intake.readers.datatypes:CSV", "kwargs": {"url": url}, **empty}
        },
        "user_parameters": {"name": parameter},
    }
    (folder / "c.yaml").write_text(yaml.safe_dump(content))
    return folder / "c.yaml"


def test_a_catalog_of_tables_opens(tmp_path):
    pd.DataFrame({"deaths": [3, 4]}).to_csv(tmp_path / "deaths.csv", index=False)
    assert list(read_catalog(*Folder.holding(catalog(tmp_path)))["entries"]) == ["deaths"]
    table = intake.open_catalog(str(tmp_path / "c.yaml"))["deaths"].read()
    assert table["deaths"].tolist() == [3, 4]


@pytest.mark.parametrize(
    "change",
    [
        {"reader": "builtins:print"},
        {"reader": ["builtins:print"]},
        {"cls": "builtins:print"},
        {"dtype": "print"},
        {"default": "func(builtins:print)"},
        {"url": "{import(builtins:print)}"},
        {"url": "{pickle64(AAAA)}"},
        {"url": "{env(HOME)}/deaths.csv"},
        {"url": "{name.__class__}"},
    ],
)
def test_a_catalog_that_names_anything_else_is_refused(tmp_path, change):
    with pytest.raises(InputError, match="is not opened, because"):
        read_catalog(*Folder.holding(catalog(tmp_path, **change)))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: !!python/name:builtins.print", "not plain YAML"),
        ("sources: {}", "version 1 intake catalog. Convert it"),
        ("", "not a version 2"),
        ("version: 2\nentries: &e {a: *e}", "refers to itself"),
    ],
)
def test_other_yaml_gets_one_clear_error(tmp_path, text, message):
    (tmp_path / "c.yaml").write_text(text)
    with pytest.raises(InputError, match=message):
        read_catalog(*Folder.holding(tmp_path / "c.yaml"))
