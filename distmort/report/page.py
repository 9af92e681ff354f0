"""The report: one HTML file, made from a result's folder alone."""

import json
from pathlib import Path

import pandas as pd
from jinja2 import Environment, PackageLoader

_ROWS_SHOWN = 10


def write_report(result_folder: Path) -> Path:
    """Write `report.html` in a result's folder, and give its path."""
    manifest = json.loads((result_folder / "manifest.json").read_text(encoding="utf-8"))
    tables = {
        facts["path"]: pd.read_parquet(result_folder / facts["path"]).head(_ROWS_SHOWN)
        for section in manifest["sections"].values()
        for facts in section["tables"].values()
    }
    environment = Environment(loader=PackageLoader("distmort.report"), autoescape=True)
    page = environment.get_template("page.html").render(manifest=manifest, tables=tables)
    path = result_folder / "report.html"
    path.write_text(page, encoding="utf-8")
    return path
