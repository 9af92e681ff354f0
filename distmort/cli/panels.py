"""The order of a command's help: its own options first, and those for reading files last."""

import inspect
from collections.abc import Sequence

from distmort.core.options import Options
from distmort.readers import Reading

_OWN, _OUTPUT, _READING = "Options", "Output and cluster", "Reading files"
_COUNTS, _LIFE, _FITTING = "Choosing the counts", "Life tables", "Fitting the model"
_JOINING = "Bringing deaths and population together"
_ORDER = (_OWN, _COUNTS, _LIFE, _FITTING, _JOINING, _OUTPUT, _READING)

_PANEL_OF_MODEL = {
    "GroupOptions": _COUNTS,
    "CountsOptions": _COUNTS,
    "LifeOptions": _LIFE,
    "LatentOptions": _FITTING,
    "IngestOptions": _JOINING,
    "Delivery": _OUTPUT,
    Reading.__name__: _READING,
}
"""By name, because a command loads only the models that it uses."""
_FILES = ("deaths", "population", "counts")
_INPUTS = (*_FILES, "areas", "by", "out")


def in_panels(models: Sequence[type[Options]], first: str | None) -> dict[str, str]:
    """Each option's panel, in the order in which they are shown."""
    panels = {name: _panel(name, model) for model in models for name in model.in_order(first)}
    names = sorted(panels, key=lambda name: (_ORDER.index(panels[name]), name not in _FILES))
    return {name: panels[name] for name in names}


def _panel(name: str, model: type[Options]) -> str:
    """That of the model which declares an option, unless the option is a main input."""
    declaring = next(base for base in model.__mro__ if name in inspect.get_annotations(base))
    panel = _PANEL_OF_MODEL.get(declaring.__name__, _OWN)
    return _OWN if name in _INPUTS and panel != _OUTPUT else panel
