"""distmort's reader of publishers' files, for intake catalogs.

Intake imports this module whenever it starts, so the readers themselves are imported late.
"""

from typing import Any, ClassVar

from intake.readers.datatypes import FileData
from intake.readers.readers import BaseReader

__all__ = ["PublishedFile", "TidyReader"]


class PublishedFile(FileData):
    """A table of deaths, population or areas as it was published, in any format that is read."""


class TidyReader(BaseReader):
    """A publisher's file as a tidy pandas frame, as `distmort ingest` would write it.

    `holds` is "counts" (deaths and population), "deaths", "population", "areas" or "table". Any
    other argument is a reading option, such as `columns`, `labels` or `sheets`.
    """

    imports: ClassVar = {"distmort"}
    implements: ClassVar = {PublishedFile}
    output_instance = "pandas:DataFrame"

    def _read(self, data: FileData, holds: str = "counts", **options: Any) -> Any:
        from distmort.readers.ingest import tidy_table

        return tidy_table(TidyReader(data=data, metadata=self.metadata, **options), holds)
