"""The values that a report's options may take. It imports nothing, so `--help` stays quick."""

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
LENGTHS = ("compact", "full", "summary")
DEFAULT_LENGTHS = {"iso": "compact", "gost": "full"}
"""By style. ESKD asks for the list of symbols under each formula, which only `full` has."""
UNIT_SYSTEMS = ("si", "us")
