"""Word's styles and settings, from templates/office/word.yaml."""

from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from triboreport.report.writers.docx.elements import borders, element, style_id, twips

_WORD_2013 = 15
_COMPATIBILITY = "http://schemas.microsoft.com/office/word"


def define(file: Any, look: dict[str, Any], language: str, text_width: float) -> None:
    """In place of those of python-docx's blank document."""
    font, size = look["font"], round(2 * look["size"])
    usual = element(
        "w:rPr",
        element("w:rFonts", ascii=font, hAnsi=font, eastAsia=font, cs=font),
        element("w:sz", val=size),
        element("w:lang", val=look["proofing"][language]),
    )
    file.styles.element[:] = [element("w:docDefaults", element("w:rPrDefault", usual))]
    normal = _add(file, "Normal", WD_STYLE_TYPE.PARAGRAPH, {"built_in": True})
    normal.element.default = True
    normal.paragraph_format.widow_control = True
    for name, settings in look["characters"].items():
        _add(file, name, WD_STYLE_TYPE.CHARACTER, settings)
    for name, settings in look["paragraphs"].items():
        style = _add(file, name, WD_STYLE_TYPE.PARAGRAPH, settings)
        style.base_style = normal
        _lay_out(style, settings, text_width)
    _define_dashes(file, look["paragraphs"]["List Bullet"])
    mode = element("w:compatSetting", name="compatibilityMode", uri=_COMPATIBILITY, val=_WORD_2013)
    # Without the mode Word opens the file as an old one; the update gives the contents their pages.
    file.settings.element[:] = [element("w:updateFields", val="true"), element("w:compat", mode)]


def _add(file: Any, name: str, kind: WD_STYLE_TYPE, settings: dict[str, Any]) -> Any:
    style = file.styles.add_style(name, kind, builtin=settings.get("built_in", False))
    style.style_id, style.quick_style = style_id(name), True
    font = style.font
    font.name, font.bold, font.italic = map(settings.get, ("font", "bold", "italic"))
    if "size" in settings:
        font.size = Pt(settings["size"])
    if "colour" in settings:
        font.color.rgb = RGBColor.from_string(settings["colour"])
    return style


def _lay_out(style: Any, settings: dict[str, Any], text_width: float) -> None:
    layout, properties = style.paragraph_format, style.element.get_or_add_pPr()
    if "lines" in settings:  # first, so that python-docx puts the rest in order round it
        properties.append(borders("w:pBdr", **settings["lines"]))
    layout.keep_with_next = settings.get("keep_with_next")
    layout.space_before, layout.space_after = (Mm(settings.get(k, 0)) for k in ("before", "after"))
    layout.left_indent, layout.right_indent = (Mm(settings.get(k, 0)) for k in ("left", "right"))
    layout.first_line_indent = Mm(-settings.get("hanging", 0))
    if "height" in settings:
        layout.line_spacing = Mm(settings["height"])
    if "align" in settings:
        properties.append(element("w:jc", val=settings["align"]))
    if "outline" in settings:
        properties.append(element("w:outlineLvl", val=settings["outline"] - 1))
    if settings.get("dots_to_the_right"):
        layout.tab_stops.add_tab_stop(Mm(text_width), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)


def _define_dashes(file: Any, settings: dict[str, Any]) -> None:
    indent = element("w:ind", left=twips(settings["left"]), hanging=twips(settings["hanging"]))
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
