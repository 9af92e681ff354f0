"""Crude, directly standardised and indirectly standardised death rates."""

from collections.abc import Collection

from distmort.analyses.rates.options import RatesOptions
from distmort.analyses.rates.tables import rate_rows
from distmort.analyses.shared.standards import match_reference, open_standard
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.schema import STRATA
from distmort.core.selection import Selection
from distmort.core.tasks import Lazy, task
from distmort.counts.counts import Counts
from distmort.counts.opening import open_counts
from distmort.counts.sums import Sums


def rates(options: RatesOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Crude rates, age-standardised rates (ASMR) and SMRs, with limits, and the ADSMR."""
    counts, by = options.open_counts(), options.by
    numbers = "deaths exposure crude± asmr± expected smr± adsmr"
    columns = columns_of(counts.dtypes(by), numbers, note="str")
    standard = open_standard(options, options.standard)
    sums = counts.sums([*by, *options.adjust_for])
    reference = _reference(options, counts, sums)
    exact, suppress = options.limits == "exact", options.suppress == "ohid"
    rows = task(rate_rows, sums, standard, reference, by, options.confidence, exact, suppress)
    return {"rates": Table([rows], columns)}


def _reference(options: RatesOptions, counts: Counts, sums: Lazy[Sums]) -> Lazy[Sums] | None:
    """The sums that give expected deaths, unless they are just the total of the result's own."""
    if options.reference is None and options.reference_years is None:
        return None
    source = options.counts if options.reference is None else options.reference
    years = (options.reference_years,) if options.reference_years else ()
    chosen = Selection(years=years, ages=options.ages)
    reference = Counts(open_counts(source, options.reading, chosen), counts.areas, chosen)
    shared = [key for key in STRATA if key in reference.keys and key in counts.keys]
    keys = [key for key in shared if key == "sex" or not years]
    keys = [key for key in keys if key != "period" or "year" not in keys]
    strata = [key for key in options.by if key in STRATA]
    if not set(keys) <= set(strata):
        sums = counts.sums(list(dict.fromkeys([*strata, *keys])))
    return task(match_reference, reference.sums(keys), sums, strata)
