"""Makes XlsxWriter's formats from templates/office/spreadsheet.yaml."""

from typing import Any

from triboreport.report.writers.runs import Run


class Styles:
    def __init__(self, book: Any, settings: dict[str, Any]) -> None:
        self.book, self.settings = book, settings
        self.made: dict[tuple[object, ...], Any] = {}

    def properties(self, name: str) -> dict[str, Any]:
        return {**self.settings["font"], **self.settings["cell"], **self.settings["cells"][name]}

    def cell(self, name: str, italic: bool = False) -> Any:
        return self._once(self.properties(name) | ({"italic": True} if italic else {}))

    def run(self, name: str, run: Run) -> Any:
        return self._once(self.properties(name) | {"italic": run.italic, "font_script": run.script})

    def mark(self, name: str) -> Any:
        """Return a conditional format."""
        return self._once(self.settings["marks"][name])

    def digits(self, pattern: str) -> Any:
        return self._once({"num_format": pattern})

    def _once(self, properties: dict[str, Any]) -> Any:
        key = tuple(properties.items())
        if key not in self.made:
            self.made[key] = self.book.add_format(properties)
        return self.made[key]
