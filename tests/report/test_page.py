"""The page says what the tables say, for any study, and survives a part that fails."""

import re
from base64 import b64decode
from xml.etree import ElementTree

import pandas as pd
import pytest

import distmort
from distmort.report import write_report
from distmort.report.chapters import chapter_of, life
from distmort.report.result import Section, open_result


@pytest.fixture(scope="module")
def page(demo, page_at):
    return page_at(demo / "current" / "report.html")


def test_the_demo_has_a_chapter_for_every_section_and_no_fault(page, demo):
    sections = [path for path in (demo / "current").iterdir() if path.is_dir()]
    assert len(page.findings) == len(sections) - 1  # the check stands under data quality
    assert page.faults == []
    assert not [text for text in page.findings.values() if text.startswith("This analysis gave")]
    assert page.html.index("Simulated data.") < page.html.index("<h1>")


@pytest.mark.parametrize(
    "title",
    [
        "Life expectancy at birth over time",
        "Death rates by age",
        "Life expectancy at birth from most to least deprived",
        "The gap by age",
        "Variation within and between groups",
        "Relative risk: males, ages 70–79",
        "Regions before and after adjustment",
        "Residual check",
        "Map of life expectancy at birth",
        "Deaths prevented by each policy",
    ],
)
def test_the_demo_draws(page, title):
    assert re.search(rf'<h3>{title}</h3>\s*<div class="panels">\s*<img', page.html)


def test_every_image_is_well_formed_described_and_marked_as_simulated(page):
    images = re.findall(r'<img src="data:image/svg\+xml;base64,(.*?)".*? alt="(.*?)">', page.html)
    assert len(images) == page.html.count("<img") > 30
    for source, alt in images:
        assert "Simulated" in "".join(ElementTree.fromstring(b64decode(source)).itertext())
        assert len(alt) > 30


def test_findings_quote_the_tables(page, table):
    row = table("national/lifetable").query("age == 0 and year == 2019 and sex == 'male'").iloc[0]
    limits = f"{row.ex:.1f} years ({row.ex_lower:.1f} to {row.ex_upper:.1f}) for males"
    assert limits in page.findings["Life expectancy"]

    slope = table("inequality/slope").query("sex == 'female' and measure == 'ex'").iloc[-1]
    limits = f"{slope.sii:.1f} years higher ({slope.sii_lower:.1f} to {slope.sii_upper:.1f})"
    assert f"{limits} for females" in page.findings["Inequality by IMD decile"]

    policies = table("scenarios/totals").query("scope == 'national' and scenario == 'combined'")
    prevented = f"prevented {policies.prevented.item():,.0f} deaths"
    assert prevented in page.findings["Deaths that policies could prevent"]

    men = table("regions/lifetable").query("age == 0 and sex == 'male' and period == '2018-2019'")
    lowest, highest = men.sort_values("ex").region.iloc[[0, -1]]
    said = page.findings["Life expectancy by region"].partition("For males")[2]
    assert re.search(rf"in {lowest} to .* in {highest}\.", said)


def test_the_gap_between_deciles_has_the_limits_that_inequality_finds(page, table):
    gap = table("inequality/slope").query("sex == 'male' and measure == 'ex'").iloc[-1]
    said = f"{gap.gap:.1f} years higher ({gap.gap_lower:.1f} to {gap.gap_upper:.1f}) for males"
    assert said in page.findings["Life expectancy by IMD decile"]


def test_an_awkward_study_is_reported_in_full(awkward_page):
    findings = awkward_page.findings
    assert awkward_page.faults == []
    assert len(findings) == 8
    assert list(findings)[-1] == "Scores"
    assert findings["Life expectancy"].startswith(
        "In 2018–2019, among males, life expectancy at age 65 was"
    )
    assert findings["Death rates by area (town_rates)"].startswith("In 2019, at ages 40–64, in the")
    assert findings["Only slopes"] == "This analysis gave slopes (80 rows)."
    assert "Simulated data." not in awkward_page.html
    assert "<h3>Map of life expectancy at birth</h3>" in awkward_page.html


def test_periods_that_share_a_year_are_not_compared(awkward_page, page):
    assert "Against 2014, it was" in page.html
    assert "Against 2017" not in awkward_page.html


def test_a_study_with_no_keys_or_areas(bare, page_at):
    page = page_at(bare / "current" / "report.html")
    ex = pd.read_parquet(bare / "current/lifetable/lifetable.parquet").ex[0]
    assert page.findings["Life expectancy"].startswith(f"Life expectancy at birth was {ex:.1f} ")
    assert page.faults == []
    assert "Find an area" not in page.html


def test_a_table_without_figures_says_so(tmp_path, study_in, page_at):
    counts = pd.DataFrame({"age": [0, 1, 80], "deaths": 0, "exposure": 10})
    counts.to_csv(tmp_path / "counts.csv", index=False)
    out = study_in(tmp_path, '[lifetable]\ncounts = "counts.csv"\n')
    page = page_at(out / "current" / "report.html")
    assert page.findings["Life expectancy"].startswith("No life expectancy at birth can be given")
    assert "no deaths in the open band" in page.html
    assert page.faults == []


@pytest.mark.parametrize(
    ("broken", "left"),
    [("plot_death_rates", "Life expectancy at birth was"), ("grid", "could not be summarised")],
)
def test_a_part_that_fails_is_named_and_the_rest_is_written(
    bare, page_at, monkeypatch, caplog, broken, left
):
    monkeypatch.setattr(life, broken, lambda *_: 1 / 0)
    write_report(bare)
    page = page_at(bare / "current" / "report.html")
    assert left in page.html
    assert len(page.faults) == 1
    assert "ZeroDivisionError" in page.faults[0]
    assert page.faults[0] in caplog.text


def test_the_same_result_gives_the_same_page(bare, tmp_path):
    write_report(bare, tmp_path / "again.html")
    assert (tmp_path / "again.html").read_bytes() == (bare / "current/report.html").read_bytes()


def test_a_note_on_most_rows_stands_beside_the_finding(awkward_page):
    brief = awkward_page.texts(r'<section id="brief">(.*?)</section>')[0]
    assert "Many of these figures carry a note: fewer than 10 deaths" in brief


def test_boundaries_that_cannot_be_read_cost_only_the_maps(awkward, awkward_page):
    result = open_result(awkward)
    result.atlas.areas["geometry"] = "not a shape"
    towns = chapter_of(result.sections[0])
    assert towns.finding == awkward_page.findings["Life expectancy by area"]
    with pytest.raises(distmort.InputError, match="cannot be read as boundaries"):
        towns.pictures[0].draw()


@pytest.mark.parametrize(
    ("measure", "sii", "change", "said"),
    [
        ("ex", 8, (0.1, 0.2, 0.3), "widened by 0.20 years a year (0.10 to 0.30)"),
        ("asmr", -500, (10, 20, 30), "narrowed by 20.0 per 100,000 a year (10.0 to 30.0)"),
        ("asmr", -500, (-30, -20, -10), "widened by 20.0 per 100,000 a year (10.0 to 30.0)"),
        ("ex", 8, (-0.1, 0.2, 0.5), "showed no clear trend (0.20 years a year; −0.10 to 0.50)"),
    ],
)
def test_a_trend_is_told_in_the_right_direction(awkward, monkeypatch, measure, sii, change, said):
    section = next(each for each in open_result(awkward).sections if each.analysis == "inequality")
    limits = dict(zip(["sii_change_lower", "sii_change", "sii_change_upper"], change, strict=True))
    tables = {
        name: section.table(name).query("measure == @measure", local_dict={"measure": measure})
        for name in ("slope", "trend")
    }
    tables = {"slope": tables["slope"].assign(sii=sii), "trend": tables["trend"].assign(**limits)}
    monkeypatch.setattr(Section, "table", lambda _, name: tables[name])
    section.options["measure"] = [measure]
    assert chapter_of(section).details[-1].endswith(f"{said}.")
