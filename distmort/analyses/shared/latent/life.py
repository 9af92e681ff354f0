"""Life tables of posterior draws, under the same rules as `lifetable`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from distmort.analyses.shared.age_band_notes import COARSE, coarse
from distmort.analyses.shared.latent.arrangement import GroupIndex
from distmort.analyses.shared.life_tables import LifeRules, bands_to_fit, check_bands, male_share
from distmort.errors import InputError
from distmort.methods.arrays import Floats, Ints
from distmort.methods.bands import Bands
from distmort.methods.curves import extend_by_kannisto
from distmort.methods.infancy import InfantRule, has_infant_band, years_lived
from distmort.methods.kannisto import OLDEST_AGE
from distmort.methods.lifetable import LifeTable, life_table
from distmort.methods.posterior import dying_and_expectancy


@dataclass(frozen=True, eq=False)
class Tabulator:
    """The bands and rules for groups' life tables. `male` (groups, columns) is for infants."""

    bands: Bands
    rules: LifeRules
    male: Floats

    @property
    def faults(self) -> dict[str, bool]:
        """The notes that apply to every life expectancy."""
        return {COARSE: coarse(self.bands, bool(self.rules.extend))}

    def rows(self, ages: Sequence[float], option: str) -> Ints:
        """The bands that start at `ages`; the first band if there are none."""
        for age in ages:
            if age not in self.bands.starts:
                raise InputError(
                    f'"{option}" needs a band that starts at age {age:g}, and there is none. '
                    f"Choose from {', '.join(map(str, self.bands.starts))}."
                )
        return np.searchsorted(self.bands.starts, list(ages) or self.bands.starts[:1])

    def tables(self, rates: Floats, exposure: Floats, group: int) -> tuple[Floats, Floats]:
        """The life table's qx and ex for one group's `rates`, all as (ages, columns, draws)."""
        rates, bands = self._to_the_end(rates, exposure)
        widths = bands.widths[:-1].tolist()
        ax = [n / 2 for n in widths]
        rule: InfantRule = self.rules.infant_rule
        if isinstance(rule, str):
            young = min(len(widths), 2)
            mx, male = np.moveaxis(rates[:young], 0, -1), self.male[group, :, None]
            infancy = Bands(bands.starts[:young], bands.starts[young])
            ax[:young] = np.moveaxis(years_lived(mx, infancy, rule, male), -1, 0)
        elif has_infant_band(bands):
            ax[0] = np.float32(rule)
        return dying_and_expectancy(rates, widths, ax)

    def whole_tables(self, rates: Floats, exposure: Floats, group: int) -> LifeTable:
        """The same tables with all their columns, as (columns, draws, ages). This is slower."""
        rates, bands = self._to_the_end(rates, exposure)
        mx, male = np.moveaxis(rates, 0, -1).astype(float), self.male[group, :, None]
        return life_table(mx, bands, years_lived(mx, bands, self.rules.infant_rule, male))

    def _to_the_end(self, rates: Floats, exposure: Floats) -> tuple[Floats, Bands]:
        """The rates with an open band, or with the single ages that extend it."""
        bands = self.bands
        if bands.end is not None:
            rates, bands = np.concatenate([rates, rates[-1:]]), Bands(bands.edges.astype(int))
        if self.rules.extend and bands.starts[-1] < OLDEST_AGE:
            in_fit = bands_to_fit(bands, self.rules)
            return extend_by_kannisto(rates, exposure, bands, in_fit)
        return rates, bands


def tabulator_of(
    bands: Bands, rules: LifeRules, groups: GroupIndex, columns: pd.DataFrame, is_open: bool = True
) -> Tabulator:
    """A tabulator for these groups, if the bands and rules suit each other.

    Probabilities of dying need no open band: a closed table gets one, which is not to be used.
    """
    if bands.end is not None and not is_open:
        rules = replace(rules, extend=None)
    check_bands(bands if is_open else Bands(bands.starts), rules)
    if rules.extend:
        bands_to_fit(bands, rules)
    by_column = "sex" in columns
    male = male_share(columns if by_column else groups.keys, rules)
    shape = (len(groups.keys), len(columns))
    return Tabulator(bands, rules, np.broadcast_to(male if by_column else male[:, None], shape))
