"""A figure as images to embed in the page: one for each panel, so that they can stack."""

import re
import warnings
from base64 import b64encode
from io import StringIO
from typing import NamedTuple

from matplotlib import rc_context
from matplotlib.figure import Figure, SubFigure

from distmort.report.figures.style import MUTED

_MAP_DOTS = 260  # to the inch
_FONTS = "font-family: system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif"
_SVG = {"svg.fonttype": "none", "svg.hashsalt": "distmort", "savefig.transparent": False}


class Image(NamedTuple):
    """A picture for the page: `source` is a data URL, and the size is in CSS pixels."""

    title: str
    source: str
    width: int
    height: int


def images_of(figure: Figure, simulated: bool) -> list[Image]:
    """An SVG image of each panel. Text stays text, and each says if its data are `simulated`."""
    images = []
    for panel in figure.subfigs:
        for other in figure.subfigs:
            other.set_visible(other is panel)
        images.append(_image(figure, panel, simulated))
    return images


def _image(figure: Figure, panel: SubFigure, simulated: bool) -> Image:
    box = panel.bbox.transformed(figure.dpi_scale_trans.inverted()).frozen()
    title = panel.texts[0].get_text().replace(r"\$", "$")
    if simulated:
        panel.text(
            0.99,
            1 - 0.17 / box.height,
            "Simulated",
            ha="right",
            size=7,
            style="italic",
            color=MUTED,
        )
    with rc_context(_SVG), warnings.catch_warnings(), StringIO() as stream:  # type: ignore[arg-type]
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        figure.savefig(
            stream, format="svg", bbox_inches=box, dpi=_MAP_DOTS, metadata={"Date": None}
        )
        svg = re.sub(r"font-family: [^;\"]*", _FONTS, stream.getvalue())
    source = f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"
    return Image(title, source, round(box.width * 108), round(box.height * 108))
