"""A page's examples, and the output that it shows for them.

A block marked `text output` holds what the `sh` or `python` block before it prints.
"""

import io
import re
import shlex
from collections.abc import Iterator
from contextlib import redirect_stdout
from typing import Any

from distmort.cli import main

BLOCK = re.compile(
    r"^```(?P<language>sh|python)\n(?P<code>(?:(?!```).*\n)*)```\n"
    r"(?:\n```text output\n(?P<output>(?:(?!```).*\n)*)```\n)?",
    re.M,
)
_NUMBER = re.compile(r"-?\d+\.(\d+)")


def commands(code: str) -> Iterator[list[str]]:
    """The arguments of each of distmort's commands in a block of shell."""
    for line in code.replace("\\\n", " ").splitlines():
        if line.startswith("distmort"):
            yield shlex.split(line, comments=True)[1:]


def printed(language: str, code: str, names: dict[str, Any]) -> str:
    """What a block prints when it is run in the working folder. Python's `names` carry over."""
    with redirect_stdout(io.StringIO()) as output:
        if language == "python":
            exec(code, names)
        for arguments in commands(code) if language == "sh" else ():
            try:
                main(arguments)
            except SystemExit as stop:
                if stop.code:
                    raise RuntimeError(f"distmort {shlex.join(arguments)} failed") from None
    return "".join(f"{line.rstrip()}\n" for line in output.getvalue().splitlines())


def refreshed(page: str, every_block: bool) -> str:
    """A page with fresh output. Commands that show none are run only for `every_block`."""
    names: dict[str, Any] = {}

    def fresh(block: re.Match[str]) -> str:
        if block["output"] is None and block["language"] == "sh" and not every_block:
            return block[0]
        output = printed(block["language"], block["code"], names)
        if block["output"] is None:
            return block[0]
        return page[block.start() : block.start("output")] + output + "```\n"

    return BLOCK.sub(fresh, page)


def agree(ours: str, theirs: str) -> bool:
    """Whether two texts are the same, but for a last decimal that was rounded the other way.

    >>> agree("ex 79.4", "ex 79.5"), agree("ex 79.4", "ex 79.6"), agree("ex 79.4", "sd 79.4")
    (True, False, False)
    """
    words = [_NUMBER.sub("#", text).split() for text in (ours, theirs)]
    pairs = zip(_NUMBER.finditer(ours), _NUMBER.finditer(theirs), strict=False)
    return words[0] == words[1] and all(
        abs(float(a[0]) - float(b[0])) < 1.5 * 10 ** -max(len(a[1]), len(b[1])) for a, b in pairs
    )
