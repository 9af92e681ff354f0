"""`smooth` as it was in the release, taken from the repository's history and run in a process."""

import pickle
import subprocess
import sys
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

RELEASE = "740383c"
_CALL = """
import pickle, sys, distmort
counts, options = pickle.load(sys.stdin.buffer)
pickle.dump(distmort.smooth(counts, **options), sys.stdout.buffer)
"""


def smooth(counts, **options):
    """The release's result."""
    call, given = [sys.executable, "-c", _CALL], pickle.dumps((counts, options))
    done = subprocess.run(call, input=given, cwd=_folder().name, stdout=subprocess.PIPE, check=True)
    return pickle.loads(done.stdout)


@cache
def _folder() -> TemporaryDirectory:
    folder, archive = TemporaryDirectory(), ["git", "archive", RELEASE, "distmort"]
    files = subprocess.check_output(archive, cwd=Path(__file__).parents[1])
    subprocess.run(["tar", "-x", "-C", folder.name], input=files, check=True)
    return folder
