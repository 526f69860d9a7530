"""Defines Word's styles from templates/office/word.yaml."""

from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from triboreport.report.writers.docx.elements import borders, element, style_id, twips

_WORD_2013 = 15
_COMPATIBILITY = "http://schemas.microsoft.com/office/word"


def define(file: Any, settings: dict[str, Any], language: str, text_width: float) -> None:
    """Replace the styles and settings of python-docx's blank document with ours."""
    font, size = settings["font"], round(2 * settings["size"])
    usual = element(
        "w:rPr",
        element("w:rFonts", ascii=font, hAnsi=font, eastAsia=font, cs=font),
        element("w:sz", val=size),
        element("w:lang", val=settings["proofing"][language]),
    )
    file.styles.element[:] = [element("w:docDefaults", element("w:rPrDefault", usual))]
    normal = _add(file, "Normal", WD_STYLE_TYPE.PARAGRAPH, {"built_in": True})
    normal.element.default = True
    normal.paragraph_format.widow_control = True
    for name, style_settings in settings["characters"].items():
        _add(file, name, WD_STYLE_TYPE.CHARACTER, style_settings)
    for name, style_settings in settings["paragraphs"].items():
        style = _add(file, name, WD_STYLE_TYPE.PARAGRAPH, style_settings)
        style.base_style = normal
        _set_paragraph_format(style, style_settings, text_width)
    _define_dashes(file, settings["paragraphs"]["List Bullet"])
    mode = element("w:compatSetting", name="compatibilityMode", uri=_COMPATIBILITY, val=_WORD_2013)
    # Without the mode Word opens the file as an old one; the update makes the page numbers exact.
    file.settings.element[:] = [
        element("w:updateFields", val="true"),
        element("w:compat", mode),
    ]


def _add(file: Any, name: str, kind: WD_STYLE_TYPE, style_settings: dict[str, Any]) -> Any:
    style = file.styles.add_style(name, kind, builtin=style_settings.get("built_in", False))
    style.style_id, style.quick_style = style_id(name), True
    font = style.font
    font.name, font.bold, font.italic = map(style_settings.get, ("font", "bold", "italic"))
    if "size" in style_settings:
        font.size = Pt(style_settings["size"])
    if "colour" in style_settings:
        font.color.rgb = RGBColor.from_string(style_settings["colour"])
    return style


def _set_paragraph_format(style: Any, style_settings: dict[str, Any], text_width: float) -> None:
    layout, properties = style.paragraph_format, style.element.get_or_add_pPr()
    if "lines" in style_settings:  # first, so that python-docx puts the rest in order round it
        properties.append(borders("w:pBdr", **style_settings["lines"]))
    layout.keep_with_next = style_settings.get("keep_with_next")
    layout.space_before = Mm(style_settings.get("before", 0))
    layout.space_after = Mm(style_settings.get("after", 0))
    layout.left_indent = Mm(style_settings.get("left", 0))
    layout.right_indent = Mm(style_settings.get("right", 0))
    layout.first_line_indent = Mm(-style_settings.get("hanging", 0))
    if "height" in style_settings:
        layout.line_spacing = Mm(style_settings["height"])
    if "align" in style_settings:
        properties.append(element("w:jc", val=style_settings["align"]))
    if "outline" in style_settings:
        properties.append(element("w:outlineLvl", val=style_settings["outline"] - 1))
    if style_settings.get("dots_to_the_right"):
        layout.tab_stops.add_tab_stop(Mm(text_width), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)


def _define_dashes(file: Any, style_settings: dict[str, Any]) -> None:
    indent = element(
        "w:ind", left=twips(style_settings["left"]), hanging=twips(style_settings["hanging"])
    )
    level = element(
        "w:lvl",
        element("w:start", val=1),
        element("w:numFmt", val="bullet"),
        element("w:pStyle", val=style_id("list bullet")),
        element("w:lvlText", val="–"),
        element("w:pPr", indent),
        ilvl=0,
    )
    file.part.numbering_part.element[:] = [
        element("w:abstractNum", level, abstractNumId=0),
        element("w:num", element("w:abstractNumId", val=0), numId=1),
    ]
    style = file.styles.element.get_by_id(style_id("list bullet"))
    style.find(qn("w:pPr")).get_or_add_numPr().get_or_add_numId().val = 1
