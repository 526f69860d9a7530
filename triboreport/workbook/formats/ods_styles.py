"""Reads the styles of an .ods into fonts and Excel's number formats."""

import re
from dataclasses import dataclass, field, replace

from triboreport.workbook.formats.archive import XmlReader
from triboreport.workbook.formats.cell_styles import CellStyle
from triboreport.workbook.formats.fonts import Font, Script, is_symbol_font
from triboreport.workbook.formats.number_formats import NumberFormat
from triboreport.workbook.formats.package import whole_number
from triboreport.workbook.sheet import Budget

_NUMBER_STYLES = ("number-style", "percentage-style", "currency-style", "text-style")
_PROPERTIES = (
    "text-properties",
    "table-cell-properties",
    "table-row-properties",
    "table-properties",
)
_STRIKE, _STRIKE_TYPE = "style:text-line-through-style", "style:text-line-through-type"
_MAX_INHERITANCE_DEPTH = 20
_MAX_DECIMALS = 30
_MAX_CODE_LENGTH = 1000


@dataclass
class _Style:
    properties: dict[str, str] = field(default_factory=dict)
    conditions: list[tuple[str, str]] = field(default_factory=list)
    """Each with the name of the style that applies under it."""
    code: str = ""
    """Of a number style: its own part of Excel's format."""


@dataclass
class Styles:
    """The styles of a file, by their family and name."""

    budget: Budget
    defined: dict[tuple[str, str], _Style] = field(default_factory=dict)
    font_families: dict[str, str] = field(default_factory=dict)

    def properties(self, family: str, name: str) -> dict[str, str]:
        """Return a style's attributes and properties, with those that it inherits."""
        properties: dict[str, str] = {}
        for _ in range(_MAX_INHERITANCE_DEPTH):
            style = self.defined.get((family, name))
            if not style:
                break
            properties = style.properties | properties
            name = style.properties.get("style:parent-style-name", "")
        return properties

    def font(self, family: str, name: str, outer: Font) -> Font:
        """Return the font of a style, which keeps from the `outer` font what it does not set."""
        properties, font = self.properties(family, name), outer
        if _STRIKE in properties:
            font = replace(font, is_struck=properties[_STRIKE] != "none")
        if "style:text-position" in properties:
            font = replace(font, script=_script(properties["style:text-position"]))
        face = properties.get("style:font-name") or properties.get("fo:font-family")
        if face:
            font = replace(font, is_symbol=is_symbol_font(self.font_families.get(face, face)))
        if "fo:color" in properties:
            font = replace(font, is_white=properties["fo:color"].lower() == "#ffffff")
        return font

    def cell_style(self, name: str) -> CellStyle:
        """Return the style that cells refer to by this name."""
        properties = self.properties("table-cell", name)
        fill = properties.get("fo:background-color", "transparent")
        number_format = NumberFormat(self._code(properties.get("style:data-style-name", "")))
        return CellStyle(
            self.font("table-cell", name, Font()), number_format, fill != "transparent"
        )

    def alters_cells(self, name: str) -> bool:
        """Return whether a style strikes, hides or rescales a value."""
        style = self.cell_style(name)
        return style.font.is_struck or style.number_format.alters_numbers

    def has_altering_condition(self, name: str) -> bool:
        """Return whether a cell's style gives way to an altering one under some condition."""
        style = self.defined.get(("table-cell", name), _Style())
        return any(self.alters_cells(applied) for _, applied in style.conditions)

    def _code(self, name: str) -> str:
        style = self.defined.get(("number", name))
        if not style:
            return ""
        sections = []
        for condition, applied in style.conditions:
            test = condition.replace("value()", "").replace("!=", "<>").replace(" ", "")
            sections.append(f"[{test}]{self.defined.get(('number', applied), _Style()).code}")
        return ";".join([*sections, style.code or '""'])


def _script(position: str) -> Script:
    """Return the script of a position such as `super 58%`, `-33% 58%` or `0% 100%`."""
    if re.match(r"sub|-0*[1-9]", position):
        return "lowered"
    return "raised" if re.match(r"super|\+?0*[1-9]", position) else ""


def _digits_code(attributes: dict[str, str]) -> str:
    """Return Excel's code for a `number:number` element."""
    if "number:decimal-places" not in attributes:
        code = "General"
    else:
        decimals = min(whole_number(attributes["number:decimal-places"]), _MAX_DECIMALS)
        code = ("0." + "0" * decimals).rstrip(".")
    factor = attributes.get("number:display-factor", "1")
    if not re.fullmatch(r"1(?:\.0*)?", factor):
        code += "," * max(1, factor.count("0") // 3)
    return code


class StyleReader(XmlReader):
    """Adds the styles of one part to `styles`."""

    def __init__(self, styles: Styles) -> None:
        super().__init__()
        self.styles = styles
        self._style: _Style | None = None
        self._is_percentage = False
        self._literal: str | None = None
        """The text of a number style that is being collected, if any."""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name = attributes.get("style:name", "")
        if tag == "font-face":
            self.styles.budget.spend(10)
            self.styles.font_families[name] = attributes.get("svg:font-family", name)
        elif tag == "style" or tag in _NUMBER_STYLES:
            self.styles.budget.spend(100)
            family = attributes.get("style:family", "") if tag == "style" else "number"
            self._style = self.styles.defined[family, name] = _Style(dict(attributes))
            self._is_percentage = tag == "percentage-style"
            if "style:display-name" in attributes:
                self.styles.defined.setdefault(
                    (family, attributes["style:display-name"]), self._style
                )
        elif self._style:
            self.styles.budget.spend(10)
            self._start_in_style(self._style, tag, attributes)

    def _start_in_style(self, style: _Style, tag: str, attributes: dict[str, str]) -> None:
        if tag in _PROPERTIES:
            style.properties |= attributes
            # A strike may be given by its style, by its type or by both.
            strikes = [attributes[key] for key in (_STRIKE, _STRIKE_TYPE) if key in attributes]
            if strikes:
                style.properties[_STRIKE] = "none" if "none" in strikes else "solid"
        elif tag == "map":
            applied = attributes.get("style:apply-style-name", "")
            style.conditions.append((attributes.get("style:condition", ""), applied))
        elif tag == "number":
            style.code += _digits_code(attributes)
        elif tag in ("text", "currency-symbol", "embedded-text"):
            self._literal = ""
        else:
            codes = {"scientific-number": "0.0E+0", "fraction": "# ?/?", "text-content": "@"}
            style.code += codes.get(tag, "")

    def text(self, text: str) -> None:
        if self._literal is not None:
            self._literal = (self._literal + text)[:_MAX_CODE_LENGTH]

    def end(self, tag: str) -> None:
        if self._style and self._literal is not None:
            code = '"' + self._literal.replace('"', "″") + '"'
            if self._is_percentage:
                code = code.replace("%", '"%"')
            if tag == "embedded-text":
                code += "0"  # it stands among the digits
            self._style.code = (self._style.code + code.replace('""', ""))[:_MAX_CODE_LENGTH]
            self._literal = None
        elif tag == "style" or tag in _NUMBER_STYLES:
            self._style = None
