"""The former name of `life_tables`."""

from distmort.analyses.shared.life_tables import (
    LifeRules,
    bands_to_fit,
    check_bands,
    life_tables,
    male_share,
)

__all__ = ["LifeRules", "bands_to_fit", "check_bands", "life_tables", "male_share"]
