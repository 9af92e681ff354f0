"""`causes`, and `cause` in the other analyses, against published tables and plain sums."""

import warnings

import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

import distmort
from distmort import InputError, InputWarning
from distmort.core.cause_lists import AVOIDABLE
from distmort.methods.bands import Bands
from distmort.methods.causes import cause_deleted, dying_of
from distmort.methods.lifetable import life_table

AGES = np.array([0, 1, *range(5, 95, 5)])
CODES = {"I21.9": 0.3, "C34.9": 0.2, "C50.9": 0.1, "J44.1": 0.1, "X42": 0.05, "F03": 0.25}
CELL = ["area", "sex", "year", "age"]
AREAS = pd.DataFrame({"area": list("ABCD"), "half": [1, 1, 2, 2]})


def made_up(seed=1, people=20_000):
    """Deaths by code, with the exposure beside each."""
    rng = np.random.default_rng(seed)
    keys = [list("ABCD"), ["female", "male"], [2018, 2019], AGES, list(CODES)]
    rows = pd.MultiIndex.from_product(keys, names=[*CELL, "cause"]).to_frame(index=False)
    rows["exposure"] = np.repeat(rng.poisson(people, len(rows) // len(CODES)), len(CODES))
    risk = np.where(rows.area.isin(["A", "B"]) & (rows.cause == "I21.9"), 2, 1)
    rate = (3e-4 + 2e-5 * np.exp(0.098 * rows.age)) * rows.cause.map(CODES) * risk
    return rows.assign(deaths=rng.poisson(rate * rows.exposure))


def alone(rows, codes):
    """Ordinary counts that have only the deaths of some codes."""
    own = rows.assign(deaths=rows.deaths * rows.cause.isin(codes))
    return own.groupby(CELL, as_index=False).agg({"deaths": "sum", "exposure": "first"})


def quietly(analysis, *args, **options):
    with warnings.catch_warnings(action="ignore"):
        return analysis(*args, **options)


@pytest.fixture(scope="module")
def rows():
    return made_up()


@pytest.fixture(scope="module")
def store(rows, tmp_path_factory):
    out = tmp_path_factory.mktemp("causes") / "store"
    deaths = rows[rows.deaths > 0].drop(columns="exposure")
    population = alone(rows, []).drop(columns="deaths")
    distmort.ingest(deaths=deaths, population=population, areas=AREAS, out=out)
    return out


def test_the_gaps_of_aburto_and_others(data):
    folder, keys = data / "usa-causes", ["sex", "year", "cause"]
    counts = pd.read_parquet(folder / "counts_by_cause.parquet").query("year >= 2019")
    published = pd.read_csv(folder / "published_gap_by_age_and_cause.csv")
    pairs = {"white_black": "black,white", "latino_black": "black,hispanic"}
    for name, pair in (pairs | {"latino_white": "white,hispanic"}).items():
        options = {"by": "sex,year", "compare": f"area={pair}", "table": "gap_by_cause"}
        ours = quietly(distmort.causes, counts, **options).set_index(keys).contribution
        theirs = published[published.comparison == name].groupby(keys).contribution.sum()
        assert len(ours) == 32 and (ours - theirs).abs().max(skipna=False) < 0.01
    published = pd.read_csv(folder / "published_change_2019_2020_by_age_and_cause.csv")
    keys = ["area", "sex", "cause"]
    ours = distmort.causes(counts, by="area,sex", compare="year=2019,2020", table="gap")
    ours, theirs = (table.groupby(keys).contribution.sum() for table in (ours, published))
    assert len(ours) == 48 and (ours - theirs).abs().max(skipna=False) < 0.01


def test_prestons_boxes(data):
    folder = data / "preston-cause-deleted"
    given = pd.read_csv(folder / "inputs.csv")
    bands, ax = Bands(given.age.to_numpy()), given.ax.to_numpy()
    qx = 1 - np.append(given.lx[1:], 0) / given.lx.to_numpy()
    table = life_table(qx / (np.append(bands.widths[:-1], 0) * (1 - qx) + ax * qx), bands, ax)
    shares = (given.deaths_neoplasms / given.deaths).to_numpy()
    box = pd.read_csv(folder / "published_box41_multiple_decrement.csv")
    assert dying_of(table, shares).round(5).tolist() == box.qx_neoplasms.tolist()
    assert (table.lx * dying_of(table, shares)).round().tolist() == box.dx_neoplasms.tolist()
    box, without = (
        pd.read_csv(folder / "published_box42_cause_deleted.csv"),
        cause_deleted(table, shares),
    )
    assert without.ex[0].round(3) == 82.457
    assert without.ex.round(2).tolist() == box.ex_deleted.tolist()
    assert without.ax.round(3).tolist() == box.ax_deleted.tolist()


def test_australias_avoidable_deaths(data, tmp_path):
    folder, where = data / "avoidable-oecd", [("area", "==", "AUS"), ("year", "==", 2021)]
    deaths = pd.read_parquet(folder / "deaths_by_icd10.parquet", filters=where)
    people = pd.read_parquet(folder / "counts.parquet", filters=where).drop(columns="deaths")
    distmort.ingest(deaths=deaths, population=people, out=tmp_path)
    ours = distmort.causes(tmp_path, causes="avoidable").set_index("cause").deaths
    assert ours["preventable"] == pytest.approx(25_354.5, rel=1e-3)
    assert ours["treatable"] == pytest.approx(12_339, rel=1e-3)
    assert ours.sum() == deaths.deaths.sum()


def test_the_avoidable_list_is_the_published_one(data):
    from distmort.analyses.shared.cause_options import read_rules

    listed = pd.read_csv(data / "avoidable-oecd/avoidable_list_2022.csv")

    def shares(rules, cause):
        return {
            (code, rule.share, rule.ages, rule.sex)
            for rule in rules
            if rule.cause == cause and rule.share
            for code in set().union(*rule.runs) - set().union(*rule.excluded)
        }

    for cause in ("preventable", "treatable"):
        theirs = read_rules(listed.assign(cause=cause, share=listed[cause]))
        assert shares(AVOIDABLE, cause) == shares(theirs, cause) != set()


@pytest.mark.parametrize("route", ["file", "sparse", "dask total"])
def test_every_route_gives_the_stores_tables(rows, store, route, tmp_path):
    if route == "sparse":  # each cell keeps one row, for its exposure
        rows = rows[(rows.deaths > 0) | (rows.cause == "F03")]
    if "total" in route:
        rows = pd.concat([rows, alone(rows, CODES).assign(cause="All causes")], ignore_index=True)
    if route == "file":
        rows.rename(columns={"cause": "ICD-10 code"}).to_csv(tmp_path / "t.csv", index=False)
        rows = tmp_path / "t.csv"
    source = dd.from_pandas(rows, 3) if "dask" in route else rows
    options = {"by": "half,sex", "causes": "avoidable", "compare": "year=2018,2019"}
    ours = distmort.causes(source, areas=AREAS, table=["rates", "gap"], **options)
    for name, theirs in distmort.causes(store, table=list(ours), **options).items():
        assert_frame_equal(ours[name].compute() if "dask" in route else ours[name], theirs)


@pytest.mark.parametrize("route", ["file", "frame", "store"])
def test_what_a_total_has_beyond_its_causes_is_other(rows, route, tmp_path):
    some = pd.concat([rows[rows.cause < "D"], alone(rows, CODES).assign(cause="All causes")])
    some.to_parquet(source := tmp_path / "t.parquet", index=False)
    if route == "store":
        distmort.ingest(counts=source, out=(source := tmp_path / "store"))
    ours = distmort.causes(some if route == "frame" else source, causes="codes")
    expected = rows.groupby(rows.cause.where(rows.cause < "D", "other")).deaths.sum()
    assert ours.set_index("cause").deaths.to_dict() == expected.to_dict()


@pytest.mark.parametrize("route", ["file", "frame"])
def test_causes_that_exceed_their_total_are_refused(rows, route, tmp_path):
    twice = rows[rows.cause == "I21.9"].assign(cause="heart", deaths=lambda r: r.deaths // 2)
    both = pd.concat([rows, twice, alone(rows, CODES).assign(cause="All causes")])
    both.to_csv(tmp_path / "t.csv", index=False)
    with (
        warnings.catch_warnings(record=True, action="always") as told,
        pytest.raises(InputError) as fault,
    ):
        distmort.causes(both if route == "frame" else tmp_path / "t.csv")
    assert "add up to more than" in " ".join([str(fault.value), *(str(w.message) for w in told)])


def test_each_cause_is_compared_with_itself(rows, store):
    ours = distmort.rates(store, by="cause,area,sex").set_index("cause")
    for code in ("I21.9", "X42"):
        theirs = quietly(distmort.rates, alone(rows, [code]), by="area,sex")
        assert_frame_equal(ours.loc[code].reset_index(drop=True), theirs)
    options = {"by": "half", "areas": AREAS, "reference_years": 2018, "years": 2019}
    theirs = quietly(distmort.rates, alone(rows, ["C34.9", "C50.9"]), **options)
    for choice in ("neoplasms", "C00-C97", "c34,C50X"):
        assert_frame_equal(distmort.rates(rows, cause=choice, **options), theirs)
    options |= {"by": "half,cause", "causes": "chapters"}
    ours = distmort.rates(store, **options).query("cause == 'neoplasms'").drop(columns="cause")
    assert_frame_equal(ours.reset_index(drop=True), theirs)


def test_one_cause_in_the_other_analyses(country):
    counts, areas = country
    counts = counts[counts.year == 2019]
    heart = counts.assign(deaths=np.random.default_rng(1).binomial(counts.deaths, 0.3))
    both = pd.concat(
        [heart.assign(cause="I25"), counts.assign(cause="C61", deaths=counts.deaths - heart.deaths)]
    )
    for analysis, options in [
        (distmort.inequality, {"group": "imd_decile", "measure": "asmr", "periods": "2019"}),
        (distmort.risk, {"predictors": "income", "ages": "65-89", "sex": "male"}),
        (
            distmort.smooth,
            {"table": "standardised", "bands": "0,45,65,85", "sex": "male", "draws": 20},
        ),
    ]:
        ours = analysis(both, areas=areas, cause="circulatory", **options)
        theirs = quietly(analysis, heart, areas=areas, **options)
        assert_frame_equal(ours.drop(columns="note"), theirs.drop(columns="note"))


def test_no_life_table_is_made_of_one_cause(rows, store):
    for analysis, options in [
        (distmort.lifetable, {"by": "cause"}),
        (distmort.inequality, {"group": "half", "cause": "I21", "measure": "ex"}),
        (distmort.smooth, {"cause": "I21"}),
        (distmort.smooth, {"cause": "I21", "table": "inequality", "measure": "ex"}),
    ]:
        with pytest.raises(InputError, match="life table of one cause"):
            analysis(store, **options)
    groups = distmort.inequality(store, group="half", cause="I21", table="groups")
    assert groups.measure.eq("asmr").all() and groups[["sd", "disparity"]].isna().all(axis=None)


def test_counts_of_one_cause_are_named_on_every_route(rows, tmp_path):
    heart = rows[(rows.cause == "I21.9") & (rows.area == "A")]
    quietly(distmort.ingest, counts=rows, only="cause=I21.9", out=tmp_path)
    for source, options in ((heart, {}), (rows, {"only": "cause=I21.9"}), (tmp_path, {})):
        with warnings.catch_warnings(record=True, action="always") as told:
            distmort.lifetable(source, **options)
        assert any('cause "I21.9". A life table of one' in str(each.message) for each in told)
    with warnings.catch_warnings(action="error"):
        distmort.lifetable(alone(rows, CODES).assign(cause="All causes (A00-Y89)"))


def test_a_column_for_each_cause_and_areas_under_two_names(rows, tmp_path):
    names = {"I21.9": "heart", "C34.9": "cancer", "X42": "injury", "F03": "dementia"}
    some = rows[rows.cause.isin(names)].replace({"cause": names}).drop(columns="exposure")
    expected = some.groupby(["area", "cause"]).deaths.sum().to_dict()
    every, wide = alone(rows, CODES), some.pivot(index=CELL, columns="cause", values="deaths")
    long = pd.concat([some, every.assign(cause="All causes").drop(columns="exposure")])
    for deaths, people in (
        (wide.add_prefix("deaths_").reset_index(), every),
        (long.rename(columns={"area": "ward_group"}), every.rename(columns={"area": "class"})),
    ):
        distmort.ingest(deaths=deaths, population=people.drop(columns="deaths"), out=tmp_path)
        ours = distmort.causes(tmp_path, by=(key := people.columns[0])).query("cause != 'other'")
        assert ours.set_index([key, "cause"]).deaths.to_dict() == expected


@pytest.mark.parametrize(
    "rules", [{}, {"a0": "coale-demeny"}, {"extend": "kannisto"}, {"ages": "65+"}]
)
def test_the_parts_add_up_to_the_gap(store, rules):
    tables = distmort.causes(
        store, by="year", compare="sex=male,female", table=["gap", "gap_by_cause"], **rules
    )
    life = distmort.lifetable(store, by="year,sex", **rules).groupby(["year", "sex"]).ex.first()
    gap = life.unstack().eval("female - male")
    for table in tables.values():
        assert table.groupby("year").contribution.sum().tolist() == pytest.approx(
            gap.tolist(), abs=1e-10
        )
    assert tables["gap_by_cause"].groupby("year").gap.first().tolist() == pytest.approx(
        gap.tolist()
    )


def test_the_whole_gap_has_the_interval_that_inequality_gives_it(store):
    ours = distmort.causes(store, compare="half=1,2", table="gap_by_cause").filter(regex="^gap")
    theirs = distmort.inequality(store, group="half").filter(regex="^gap")
    assert_frame_equal(ours.head(1), theirs)


def test_causes_that_cancel_are_still_seen(rows):
    one = rows[(rows.area == "A") & rows.cause.isin(["I21.9", "F03"])]
    other = one.assign(area="B", cause=one.cause.map({"I21.9": "F03", "F03": "I21.9"}))
    parts = [
        quietly(distmort.causes, pd.concat([one, each]), compare="area=A,B", table="gap_by_cause")
        for each in (other, other.assign(exposure=other.exposure * 1.0003))
    ]
    assert parts[0].gap[0] == 0 and parts[0].contribution[0] > 1
    assert parts[0].contribution.tolist() == pytest.approx(parts[1].contribution.tolist(), rel=2e-3)


def test_years_lost_by_plain_sums(rows, store):
    lost = distmort.causes(store, table="lost", causes="codes").set_index("cause")
    young = rows[rows.age < 75]
    years = young.deaths * (75 - young.age - young.age.map({0: 0.5, 1: 2}).fillna(2.5))
    assert lost.years_lost.to_dict() == years.groupby(young.cause).sum().to_dict()
    weighted = alone(young.assign(deaths=years), ["X42"])
    under_75 = distmort.causes(store, table="lost", cause="X42", ages="0-74").lost_rate[0]
    labelled = weighted.assign(age=weighted.age.astype(str).replace("70", "70-74"))
    assert under_75 == pytest.approx(quietly(distmort.rates, labelled).asmr[0])
    assert lost.lost_rate["X42"] == pytest.approx(under_75 * 0.91)
    lived = distmort.lifetable(store).query("age < 75").nLx.sum() / 100_000
    assert lost.expectancy_lost.sum() == pytest.approx(75 - lived)


def test_deleting_a_cause_is_near_the_table_without_its_deaths(rows, store):
    own = pd.DataFrame({"cause": ["heart", "none"], "icd10": ["I20-I25", "A00"]})
    ours = quietly(distmort.causes, store, table="deleted", causes=own).set_index("cause")
    without = distmort.lifetable(alone(rows, set(CODES) - {"I21.9"})).ex[0]
    assert ours.ex_deleted["heart"] == pytest.approx(without, abs=0.05)
    assert ours.gain["none"] == ours.gain_upper["none"] == 0
    assert (ours.ex == distmort.lifetable(store).ex[0]).all()


def test_a_list_with_shares_ages_and_a_sex(rows, store, tmp_path):
    (path := tmp_path / "list.csv").write_text(
        "Cause,ICD-10,excluding,share,ages,sex\n"
        'smoking,"C00-C97, J40-J44",C50,0.8,35+,\n'
        "breast,c50,,,0-64,F\n"
        "smoking,I20-I25,,25%,35-74,\n"
    )
    with pytest.warns(InputWarning, match=r'^Over 25% of \D+ "other": "F03", "X42"\.$'):
        ours = distmort.causes(store, causes=path).set_index("cause").deaths
    older = rows[rows.age >= 35]
    smoking = 0.8 * older.deaths[older.cause.isin(["C34.9", "J44.1"])].sum()
    smoking += older.query("cause == 'I21.9' and age < 75").deaths.sum() / 4
    breast = rows.query("cause == 'C50.9' and age < 65 and sex == 'female'").deaths.sum()
    other = rows.deaths.sum() - smoking - breast
    assert ours.to_dict() == pytest.approx({"breast": breast, "other": other, "smoking": smoking})
    codes = quietly(distmort.causes, store, causes=path, table="codes").set_index("code").counts_as
    assert codes[["C50.9", "F03"]].tolist() == ["breast (female ages 0-64)", "other"]


def test_spellings_ranges_and_labels_that_are_no_codes(rows):
    labels = {"I21.9": "i219", "C34.9": "Lung (C33-C34)", "C50.9": "C50X", "J44.1": "J44.1*"}
    labels |= {"X42": "not coded", "F03": "Dementia (F01, G30)"}
    with pytest.warns(InputWarning) as told:
        ours = distmort.causes(rows.replace({"cause": labels}), causes="chapters")
    assert "not coded" in str(told[0].message) and "Dementia" in str(told[1].message)
    assert ours.note.str.contains("divides some ranges").all()
    with pytest.raises(InputError, match='only a part of "Lung'):
        distmort.rates(rows.replace({"cause": labels}), cause="C34")
    chapters = rows.cause.str[0].map({"I": "circulatory", "C": "neoplasms", "J": "respiratory"})
    expected = rows.groupby(chapters.fillna("other")).deaths.sum()
    assert ours.set_index("cause").deaths.to_dict() == expected.to_dict()


@pytest.mark.parametrize(
    ("options", "fault"),
    [
        ({"table": "gap"}, 'needs "compare"'),
        ({"table": "gap", "compare": "half=1,3"}, 'no half "3"'),
        ({"table": "gap", "compare": "half=1,2", "by": "area"}, "No group of by has both"),
        ({"compare": "half=1"}, "two of its labels"),
        ({"cause": "circulatry"}, 'Did you mean "circulatory"'),
        ({"causes": "chapter"}, "Or give chapters"),
        ({"table": "lost", "lost_before": 73}, "ends at 73"),
        ({"causes": {"cause": ["a", "b"], "icd10": ["C00-C97", "C34"]}}, '"C34.0" more than once'),
        ({"causes": {"cause": ["a"], "icd10": ["C97-C00"]}}, 'row 1 .* "C97-C00"'),
        ({"causes": {"cause": ["a"], "icd10": ["C34"], "share": [50]}}, 'share "50"'),
        ({"causes": {"cause": ["a"], "icd10": ["C34"], "ages": ["0-72"]}}, "split the band 70"),
    ],
)
def test_refusals(store, options, fault):
    options = {k: pd.DataFrame(v) if isinstance(v, dict) else v for k, v in options.items()}
    with pytest.raises(InputError, match=fault):
        quietly(distmort.causes, store, **options)


def test_counts_that_lack_causes_are_refused(rows, tmp_path):
    with pytest.raises(InputError, match="no ICD-10 code to group"):
        named = rows.cause.where(rows.cause == "X42", "cause " + rows.cause.str[::-1])
        distmort.causes(rows.assign(cause=named), causes="chapters")
    with pytest.raises(InputError, match="no causes of death"):
        distmort.causes(alone(rows, CODES))
    with pytest.raises(InputError, match='Put "cause" in by'):
        distmort.rates(rows, causes="chapters")
    early = alone(rows[rows.year == 2018], CODES).assign(cause="All causes")
    distmort.ingest(counts=(mixed := pd.concat([early, rows[rows.year == 2019]])), out=tmp_path)
    for source in (mixed, tmp_path):
        with pytest.raises(InputError, match='no causes for sex "female", year 2018'):
            distmort.causes(source)
        assert (
            distmort.causes(source, years=2019).deaths.sum()
            == rows.query("year > 2018").deaths.sum()
        )


def test_a_graph_is_built_without_computing(store, no_compute):
    with no_compute():
        lazy = distmort.causes(distmort.open(store).counts, by="half", table="deleted")
    assert_frame_equal(lazy.compute(), distmort.causes(store, by="half", table="deleted"))


def test_confidence_intervals_cover():
    """Many areas alike, each a replicate, against the same rates in a huge population."""
    rng, one = np.random.default_rng(2), made_up(people=3e7).query("sex == 'male' and year == 2019")
    truth = (
        one[one.area.isin(["A", "C"])]
        .rename(columns={"area": "class"})
        .drop(columns=["sex", "year"])
    )
    many = truth.merge(pd.DataFrame({"area": [f"R{i}" for i in range(250)]}), how="cross")
    many = many.assign(deaths=rng.poisson(many.deaths / 2000), exposure=many.exposure / 2000)
    tables = {
        "rates": "asmr",
        "lost": "lost_rate",
        "deleted": "gain",
        "gap_by_cause": "contribution",
    }
    options = {"compare": "class=A,C", "table": list(tables)}
    true, found = (
        quietly(distmort.causes, truth, **options),
        quietly(distmort.causes, many, by="area", **options),
    )
    for name, column in tables.items():
        own, value = found[name], found[name].cause.map(true[name].set_index("cause")[column])
        assert 0.93 < value.between(own[f"{column}_lower"], own[f"{column}_upper"]).mean() < 0.97
