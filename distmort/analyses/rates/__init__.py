"""Crude, directly standardised and indirectly standardised death rates."""

from collections.abc import Collection

from distmort.analyses.rates.options import RatesOptions
from distmort.analyses.rates.tables import RateRules, rate_rows
from distmort.analyses.shared.standards import match_reference, open_standard
from distmort.analyses.shared.table import Table, columns_of
from distmort.core.schema import STRATA
from distmort.core.selection import Selection
from distmort.core.tasks import Lazy, task
from distmort.counts.cause_groups import CauseGroups
from distmort.counts.counts import Counts
from distmort.counts.opening import open_counts
from distmort.counts.sums import Sums
from distmort.errors import InputError

_NEED_AGES_AT_DEATH = ("ages", "standard", "adjust_for", "suppress")
_NEED_A_REFERENCE = ("reference_years", "expected_by")


def rates(options: RatesOptions, wanted: Collection[str]) -> dict[str, Table]:
    """Crude and age-standardised death rates (ASMR), and standardised mortality ratios (SMR).

    Each has a confidence interval.
    """
    counts, by = options.open_counts(), options.by
    if counts.lumped:
        _refuse_what_needs_ages(options, counts.where)
    numbers = "deaths exposure crude± asmr± expected smr± adsmr"
    columns = columns_of(counts.dtypes(by), numbers, note="str")
    standard = open_standard(options, options.standard)
    keys = list(dict.fromkeys([*by, *options.adjust_for, *options.expected_by]))
    options.doubt_idle_ranking(counts.areas, keys)
    sums = counts.sums(keys)
    reference = _reference(options, counts, sums)
    rules = RateRules(
        by,
        options.adjust_for,
        options.strata,
        options.confidence,
        exact=options.limits == "exact",
        suppress=options.suppress == "ohid",
        lumped=counts.lumped,
    )
    rows = task(rate_rows, sums, standard, reference, rules)
    if counts.cause_key:
        rows = task(CauseGroups.noted, counts.causes, rows)
    return {"rates": Table([rows], columns)}


def _reference(options: RatesOptions, counts: Counts, sums: Lazy[Sums]) -> Lazy[Sums] | None:
    """The sums that give expected deaths, unless they are just the total of the result's own."""
    if options.reference is None and options.reference_years is None:
        return None
    source = options.counts if options.reference is None else options.reference
    years = (options.reference_years,) if options.reference_years else ()
    chosen = Selection(years=years, ages=options.ages)
    opened = open_counts(source, options.counts_reading, chosen)
    reference = Counts(opened, counts.areas, chosen, options.strict)
    if reference.lumped:
        raise InputError(f"{reference.where} has deaths with no ages. Give a reference by age.")
    if counts.cause_key:  # each cause is compared with the same cause
        choice = task(CauseGroups.for_reference, counts.causes)
        reference = reference.with_causes(choice, counts.cause_key, counts.is_one_cause)
    shared = [key for key in STRATA if key in reference.keys and key in counts.keys]
    keys = [key for key in shared if key == "sex" or not years]
    keys = [key for key in keys if key != "period" or "year" not in keys]
    keys += [key for key in options.by if key == counts.cause_key]
    keys, strata = list(dict.fromkeys([*keys, *options.expected_by])), options.strata
    if not set(keys) <= set(strata):
        sums = counts.sums(list(dict.fromkeys([*strata, *keys])))
    return task(match_reference, reference.sums(keys), sums, strata)


def _refuse_what_needs_ages(options: RatesOptions, where: str) -> None:
    for name in _NEED_AGES_AT_DEATH + _NEED_A_REFERENCE * (options.reference is None):
        if options.has(name):
            raise InputError(f'"{name}" needs deaths by age, which {where} lacks. Leave it out.')
