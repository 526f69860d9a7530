"""The sheet of each style: its margins, what stands on every page, and the title block."""

from typing import Any

from docx.oxml.parser import parse_xml
from docx.shared import Mm

from triboreport.report.writers.docx.elements import Element, element, paragraph, run
from triboreport.report.writers.docx.forms import Forms

_A4 = 210, 297
_LOGO = 50, 15
_PARTICULARS = ("document_number", "revision", "date", "prepared_by", "checked_by", "approved_by")
# A page's own border cannot stand 20 mm from the edge, so the frame is a shape behind the text.
_FRAME = (
    '<v:rect xmlns:v="urn:schemas-microsoft-com:vml" id="{name}" filled="f"'
    ' strokeweight="{line}mm" style="position:absolute;z-index:-1;margin-left:{0}mm;'
    "margin-top:{1}mm;width:{2}mm;height:{3}mm;mso-position-horizontal-relative:page;"
    'mso-position-vertical-relative:page"/>'
)


def set_up(section: Any, sheet: dict[str, Any], forms: Forms) -> None:
    margins = sheet["margins"]
    section.page_width, section.page_height = map(Mm, _A4)
    section.left_margin = Mm(margins["left"])
    section.right_margin = Mm(_A4[0] - margins["left"] - sheet["text_width"])
    section.top_margin, section.bottom_margin = Mm(margins["top"]), Mm(margins["bottom"])
    section.header_distance = section.footer_distance = Mm(margins["footer"])
    pages = {"footer": (section.header, section.footer)}
    if "first_footer" in sheet:
        section.different_first_page_header_footer = True
        pages["first_footer"] = section.first_page_header, section.first_page_footer
    for name, (header, footer) in pages.items():
        last = paragraph("gap")
        if frame := sheet.get("frame"):
            shape = parse_xml(_FRAME.format(*frame["at"], line=frame["line"], name=f"{name}_frame"))
            header._element[:] = [paragraph("gap", element("w:r", element("w:pict", shape)))]
            last = paragraph(
                "under frame", run(f"{forms.fingerprint()} · "), *forms.page_of_pages()
            )
        footer._element[:] = [paragraph("above footer"), forms.table(sheet[name]), last]


def title_block(sheet: dict[str, Any], forms: Forms) -> list[Element]:
    if "title_block" in sheet:
        return [forms.table(sheet["title_block"]), paragraph("gap")]
    # The main inscription is the title block, and may have to cut a text; here each is whole.
    title = forms.document.title
    above = [title[key] for key in ("organisation", "project") if key in title]
    below = [forms.document.kind] if "title" in title else []
    particulars = " · ".join(f"{forms.say(k)}: {title[k]}" for k in _PARTICULARS if k in title)
    return [
        *forms.picture(*_LOGO),
        *(paragraph("body text", run(words), align="center") for words in above),
        forms.title("center"),
        *(paragraph("body text", run(words), align="center") for words in below),
        paragraph("source" if particulars else "gap", run(particulars), align="center"),
    ]
