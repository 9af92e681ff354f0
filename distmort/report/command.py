"""`distmort report`: the page, and a workbook, from stored results."""

from typing import ClassVar

from pydantic import Field

from distmort.core.options import Address, Options


class ReportOptions(Options):
    """The options of `report`."""

    positional: ClassVar = "result"

    result: Address = Field(
        description="The folder that a run wrote with --out, or one result's folder."
    )
    out: Address | None = Field(
        None, description="Write the page to this .html file, and leave the result's own as it is."
    )
    workbook: Address | None = Field(
        None, description="Also write all the tables, and a sheet of notes, to this .xlsx file."
    )
    threshold: int | None = Field(
        None,
        ge=2,
        description="Withhold counts of deaths below this, and the figures that would reveal them. "
        "By default the study's own threshold, if it has one.",
    )


def report(options: ReportOptions) -> str:
    """Rebuild the report from stored results, and export their tables as a workbook."""
    from distmort.report import write_report, write_workbook
    from distmort.report.result import open_result

    lines = []
    if options.workbook:
        left_out = write_workbook(options.result, options.workbook, options.threshold)
        lines.append(f"The workbook is {options.workbook}")
        lines += [f"  Table {name} is too long for it, and is left out." for name in left_out]
    lines.append(f"The report is {write_report(options.result, options.out, options.threshold)}")
    if threshold := open_result(options.result, options.threshold).threshold:
        lines.append(
            f"Counts of deaths below {threshold} are withheld, but not from the Parquet files."
        )
    return "\n".join(lines)
