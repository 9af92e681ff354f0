"""A simulated register of ten million deaths, counted by `ingest` and by DuckDB.

    python -m benchmarks.register [--quick]

Both read the same CSV, work out ages from two dates, look up postcodes, count a repeated record
once, and write the counts. `ingest` also hashes its files, joins the population and makes a store.
Each figure comes from a fresh process, and includes its start and its imports.
"""

import shutil
import sys
import tempfile
from pathlib import Path

import duckdb
import pandas as pd

from benchmarks.ingest import ingest, run
from benchmarks.measure import show

QUICK = "--quick" in sys.argv
ROWS, POSTCODES, DISTRICTS = (200_000, 10_000, 30) if QUICK else (10_000_000, 500_000, 300)
YEARS, OPEN_AGE, ROUNDS = range(2015, 2020), 90, 1 if QUICK else 3

_POSTCODE = """chr((65 + {0} // 67600)::INT) || 'Z' || ({0} // 6760 % 10) || ' '
    || ({0} // 676 % 10) || chr((65 + {0} // 26 % 26)::INT) || chr((65 + {0} % 26)::INT)"""
_SIMULATE = f"""
COPY (
    SELECT 10000000 + n AS record_id, 'Name' || hash(n, 1) % 90000 AS surname,
        strftime(died - (38000 * (1 - pow(u(n, 2), 1.5) * pow(u(n, 7), 0.7)))::INT, '%d/%m/%Y')
            AS date_of_birth,
        strftime(died, '%d/%m/%Y') AS date_of_death,
        CASE WHEN u(n, 3) < 0.5 THEN 'M' ELSE 'F' END AS sex,
        {_POSTCODE.format("place")} AS postcode,
        chr((65 + code % 19)::INT) || lpad((code // 19)::TEXT, 2, '0') || '9' AS underlying_cause
    FROM (
        SELECT n, DATE '{YEARS[0]}-01-01' + (hash(n, 4) % 1826)::INT AS died,
            hash(n, 5) % {POSTCODES} AS place, floor(pow(1500, u(n, 6)))::INT AS code
        FROM (SELECT range - (range % 10000 = 9999)::INT AS n FROM range($rows))
    )
) TO $path
"""
_DUCKDB = """
import sys, duckdb
register, lookup, out, cause, distinct = sys.argv[1:]
duckdb.sql(f'''
COPY (
    SELECT area, sex, year(died) AS year, least({OPEN_AGE}, year(died) - year(born)
        - (month(died) * 100 + day(died) < month(born) * 100 + day(born))::INT) AS age
        {cause}, count(*) AS deaths
    FROM (
        SELECT {distinct} record_id, date_of_birth AS born, date_of_death AS died, sex, postcode
            {cause}
        FROM read_csv('{register}', dateformat = '%d/%m/%Y', types = {{'sex': 'TEXT'}})
    ) JOIN read_csv('{lookup}') USING (postcode)
    GROUP BY ALL
) TO '{out}'
''')
""".replace("{OPEN_AGE}", str(OPEN_AGE))


def simulate(folder: Path) -> None:
    """Two registers, in which one row in 10,000 repeats the last; their postcodes; their people."""
    with duckdb.connect() as base:
        base.execute("CREATE MACRO u(n, k) AS (hash(hash(n), k) % 1000003) / 1000003")
        for name, rows in (("whole", ROWS), ("quarter", ROWS // 4)):
            base.execute(_SIMULATE, {"rows": rows, "path": str(folder / f"{name}.csv")})
        base.execute(
            f"COPY (SELECT {_POSTCODE.format('range')} AS postcode, "
            f"'D' || (100 + range % {DISTRICTS}) AS area FROM range({POSTCODES})) "
            f"TO '{folder}/postcodes.csv'"
        )
    levels = [[f"D{100 + i}" for i in range(DISTRICTS)], ["F", "M"], YEARS, range(OPEN_AGE + 1)]
    cells = pd.MultiIndex.from_product(levels, names=["area", "sex", "year", "age"])
    cells.to_frame().assign(population=4000).to_csv(folder / "population.csv", index=False)


def ours(folder: Path, register: str, by_cause: bool) -> tuple[float, float]:
    """The seconds and megabytes of `ingest`, into a new store."""
    shutil.rmtree(folder / "store", ignore_errors=True)
    files = ["--deaths", folder / f"{register}.csv", "--population", folder / "population.csv"]
    files += ["--crosswalk", folder / "postcodes.csv", "--out", folder / "store"]
    return ingest(*files, *([] if by_cause else ["--columns", "underlying_cause=skip"]))


def theirs(folder: Path, by_cause: bool, distinct: bool = True) -> tuple[float, float]:
    """The seconds and megabytes of DuckDB."""
    files = [folder / name for name in ("whole.csv", "postcodes.csv", "duckdb.parquet")]
    return run(_DUCKDB, *files, ", underlying_cause" * by_cause, "DISTINCT" * distinct)


def cells_that_differ(folder: Path, by_cause: bool) -> int:
    """The cells in which the store and DuckDB's count disagree."""
    kind, cause = ("causes", ", replace(cause, '.', '')") if by_cause else ("counts", "")
    keys = f"area, upper(sex[1]), year, age{cause}, deaths::INT"
    store = f"SELECT {keys} FROM '{folder}/store/{kind}/*.parquet' WHERE deaths > 0"
    peer = f"FROM '{folder}/duckdb.parquet'"
    return len(duckdb.sql(f"(({store}) EXCEPT ({peer})) UNION (({peer}) EXCEPT ({store}))"))


def main() -> None:
    """Compare the two, for deaths of all causes and then by ICD-10 code."""
    with tempfile.TemporaryDirectory() as name:
        simulate(folder := Path(name))
        for by_cause, what in ((False, "all causes"), (True, "by ICD-10 code")):
            trials = [
                (*ours(folder, "whole", by_cause), *theirs(folder, by_cause)) for _ in range(ROUNDS)
            ]
            seconds, memory, peer, peer_memory = pd.DataFrame(trials).median()
            show(f"{ROWS:,} rows, {what}: seconds", seconds)
            show("  over DuckDB's", seconds / peer, at_most=3)
            show(
                "  cells that differ from DuckDB's", cells_that_differ(folder, by_cause), at_most=0
            )
            show(
                "  over DuckDB's, if it looks for no repeats",
                seconds / theirs(folder, by_cause, False)[0],
            )
            show("  megabytes", memory)
            show("  DuckDB's megabytes", peer_memory)
            growth = memory / ours(folder, "quarter", by_cause)[1]
            show(
                "  memory, over that for a quarter of the rows",
                growth,
                at_most=None if by_cause else 1.15,
            )


if __name__ == "__main__":
    main()
