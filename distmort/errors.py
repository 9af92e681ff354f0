"""The one error that bad input raises, and the one warning."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """Input that distmort cannot use. The message gives the fault, the value and the fix."""

    def __init__(self, message: str) -> None:
        super().__init__(f"T{message[1:]}" if message.startswith("the ") else message)


class InputWarning(UserWarning):
    """Something was left out of a file, or assumed about it, that its user should know."""


def listing(values: Iterable[object], most: int = 5) -> str:
    """Quote the first few values for a message.

    >>> listing("abcd", most=2)
    '"a", "b" and 2 more'
    """
    quoted = [f'"{value}"' for value in values]
    rest = f" and {len(quoted) - most:,} more" if len(quoted) > most else ""
    return ", ".join(quoted[:most]) + rest


def choices(wrong: str, known: Iterable[object]) -> str:
    """The fix for a name that is not known: the nearest match, or else the list.

    >>> choices("regoin", ["region", "sex"])
    'Did you mean "region"?'
    """
    names = [str(name) for name in known]
    if near := get_close_matches(wrong, names, n=1, cutoff=0.75):
        return f'Did you mean "{near[0]}"?'
    return f"Choose from {listing(names, most=20)}." if names else "There are none to choose from."
