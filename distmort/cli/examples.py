"""The examples in each command's help: a purpose, and the arguments that serve it."""

import re

_WIDTH = 74

EXAMPLES = {
    "start": {
        "A report from two downloads": "--deaths deaths.xlsx --population population.csv",
        "With maps, and inequality by a poverty rate": "--deaths deaths.xlsx "
        "--population population.csv --areas areas.gpkg --deprivation poverty --deprived high",
    },
    "sample": {"The files of the tutorial": "--out downloads"},
    "demo": {"A small simulated country, in the folder results": "--scale tiny --out results"},
    "ingest": {
        "See how two files are understood": "--deaths deaths.xlsx --population population.csv",
        "Store them for the analyses": '--deaths deaths.xlsx --population "pop_*.csv" --out store',
        "Count a register with postcodes": "--deaths register.csv --population population.csv "
        "--crosswalk postcodes.csv --out store",
    },
    "run": {"Refresh the results after an edit, or new data": "results/study.toml --out results"},
    "report": {"Export every table to Excel": "results --workbook tables.xlsx"},
    "restore": {
        "List the results that are kept": "results --list",
        "Go back to the third": "results --to 3",
    },
    "check": {"Look for faults before any analysis": "counts.csv --areas areas.csv"},
    "lifetable": {
        "Each area's life tables, with five years added together": "counts.csv --by area,sex "
        "--years 2015-2019 --out tables.xlsx"
    },
    "rates": {
        "Death rates under 75 in each region": "counts.csv --areas areas.csv --by region,sex "
        "--ages 0-74"
    },
    "inequality": {
        "The gap in life expectancy, where decile 1 is the most deprived": "counts.csv "
        "--areas areas.csv --group imd_decile --most-deprived first --by sex"
    },
    "scores": {
        "Carstairs scores from four columns of a census": "census.csv "
        "--carstairs unemployed,overcrowded,no_car,low_class --out scores.csv"
    },
    "risk": {
        "Risk at ages 65 to 89, from income and employment": "counts.csv --areas areas.csv "
        "--predictors income,employment --ages 65-89"
    },
    "smooth": {
        "Life expectancy in small areas that lie in districts and regions": "counts.csv "
        "--areas areas.csv --nest district,region --bands abridged"
    },
    "multilevel": {
        "Life expectancy from each area's income and its own deaths": "counts.csv "
        "--areas areas.csv --covariates income --bands abridged"
    },
    "ipf": {
        "People by age and class, from a table of each": "--margin ages.csv --margin classes.csv "
        "--by area"
    },
    "census": {
        "Each ward's people by age, sex and class": "--age-margin ages.csv "
        "--class-margin classes.csv --out people.csv"
    },
    "scenarios": {
        "The deaths that full employment would prevent": "--population people.csv "
        "--rates rates.csv --deaths deaths.csv --by area --scenario full-employment "
        "--table prevented"
    },
    "causes": {
        "Avoidable deaths in each region": "store --by region,sex --causes avoidable",
        "The causes behind the gap between two deciles": "store --by sex --table gap "
        "--compare imd_decile=1,10",
    },
    "healthy": {
        "Years in good health in each area": "counts.csv --prevalence survey.csv --by area,sex "
        "--bands abridged"
    },
    "forecast": {
        "Each area's life expectancy up to 2035": "counts.csv --areas areas.csv --nest region "
        "--to 2035"
    },
    "excess": {
        "Deaths in 2020 above those expected from five earlier years": "counts.csv "
        "--baseline 2015-2019 --years 2020 --by area,sex"
    },
}


def examples_of(name: str) -> str:
    """A command's examples as a paragraph of its help. The mark that begins it keeps its lines."""
    lines = ["\b"]
    for purpose, arguments in EXAMPLES.get(name, {}).items():
        lines += [f"Example. {purpose}:", f"  distmort {name}"]
        for argument in re.split(r" (?=--)", arguments):
            if len(lines[-1]) + len(argument) > _WIDTH:
                lines[-1:] = [f"{lines[-1]} \\", "     "]
            lines[-1] += f" {argument}"
    return "\n".join(lines)
