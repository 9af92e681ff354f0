"""The former name of `age_band_notes`."""

from distmort.analyses.shared.age_band_notes import COARSE, coarse
from distmort.analyses.shared.age_band_notes import YOUNGEST_OPEN_AGE as OLD

__all__ = ["COARSE", "OLD", "coarse"]
