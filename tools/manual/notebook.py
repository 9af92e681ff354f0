"""The tutorial as a Jupyter notebook."""

import json
import re
from collections.abc import Iterator
from typing import Any

from tools.manual.outputs import BLOCK

_KERNEL = {"display_name": "Python 3", "language": "python", "name": "python3"}


def notebook(page: str) -> str:
    """A page of `docs/` as a notebook in `examples/`, with the output that the page shows."""
    cells = [{"id": f"cell-{i}", "metadata": {}, **cell} for i, cell in enumerate(_cells(page))]
    content = {"cells": cells, "metadata": {"kernelspec": _KERNEL}, "nbformat": 4}
    return json.dumps(content | {"nbformat_minor": 5}, indent=1, ensure_ascii=False) + "\n"


def _cells(page: str) -> Iterator[dict[str, Any]]:
    end = 0
    for block in BLOCK.finditer(page):
        yield from _prose(page[end : block.start()])
        code, end = block["code"], block.end()
        if block["language"] == "sh":
            code = re.sub(r"(?m)^(?=.)", "!", re.sub(r"\\\n\s*", "", code))
        shown = {"output_type": "stream", "name": "stdout", "text": _lines(block["output"] or "")}
        yield {
            "cell_type": "code",
            "execution_count": None,
            "source": _lines(code),
            "outputs": [shown] if block["output"] else [],
        }
    yield from _prose(page[end:])


def _prose(text: str) -> Iterator[dict[str, Any]]:
    if text.strip():
        linked = re.sub(r"\]\((?!https?:|#)", "](../docs/", text)
        yield {"cell_type": "markdown", "source": _lines(linked)}


def _lines(text: str) -> list[str]:
    return text.strip("\n").splitlines(keepends=True)
