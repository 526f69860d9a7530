"""What a user may ask a report to be. Light to import, for the sake of `--help`."""

FORMATS = {
    "pdf": ".pdf",
    "html": ".html",
    "json": ".json",
    "docx": ".docx",
    "xlsx": ".calculation.xlsx",
    "csv": ".results.csv",
}
"""Each format, and what it adds to the stem of the input's name."""
USUAL_FORMATS = ("pdf", "html", "json")
STYLES = ("iso", "gost")
LENGTHS = ("full", "summary")
