"""SIGTERM, which ends a command as Ctrl-C does: with its lock and its cluster let go.

An exception from a signal handler is lost if the signal lands in a callback of the garbage
collector, or in a library that catches everything. So the request is also remembered, and is looked
at wherever a run waits and before it commits.
"""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_EXIT_CODE = 128 + signal.SIGTERM

_asked = False


def stop_if_asked() -> None:
    """Exit if SIGTERM has come."""
    if _asked:
        sys.exit(_EXIT_CODE)


@contextmanager
def stopping_cleanly() -> Iterator[None]:
    """A block that SIGTERM ends with exit code 143, whatever the signal interrupts."""
    global _asked
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or signal.getsignal(signal.SIGTERM) is _on_signal:
        yield
        return
    usual = signal.signal(signal.SIGTERM, _on_signal)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, usual or signal.SIG_DFL)
        if _asked:
            _asked = False
            sys.exit(_EXIT_CODE)


def _on_signal(*_: object) -> None:
    global _asked
    _asked = True
    stop_if_asked()
