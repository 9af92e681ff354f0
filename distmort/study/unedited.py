"""The first line of a study file that a command wrote, by which it knows that nobody edited it."""

import zlib
from pathlib import Path


def signed(body: str, command: str) -> str:
    """A study's text under a line that names the command and has the text's checksum."""
    return f"# Written by distmort {command} ({zlib.crc32(body.encode()):08x}).\n{body}"


def is_unedited(study: Path, command: str) -> bool:
    """Whether a study file is just as any version of the command wrote it."""
    text = study.read_text("utf-8", "replace") if study.is_file() else ""
    return text == signed(text.partition("\n")[2], command)
