"""Sets up the pages of a style: margins, frame, footers and title block."""

from typing import Any

from docx.oxml.parser import parse_xml
from docx.shared import Mm

from triboreport.report.writers.docx.elements import Element, element, paragraph, run
from triboreport.report.writers.docx.ruled_forms import FormWriter

_A4 = 210, 297
_LOGO = 50, 15
_TITLE_FIELDS = ("document_number", "revision", "date", "prepared_by", "checked_by", "approved_by")
# A page's own border cannot stand 20 mm from the edge, so the frame is a shape behind the text.
_FRAME = (
    '<v:rect xmlns:v="urn:schemas-microsoft-com:vml" id="{name}" filled="f"'
    ' strokeweight="{line}mm" style="position:absolute;z-index:-1;margin-left:{0}mm;'
    "margin-top:{1}mm;width:{2}mm;height:{3}mm;mso-position-horizontal-relative:page;"
    'mso-position-vertical-relative:page"/>'
)


def set_up(section: Any, page: dict[str, Any], forms: FormWriter) -> None:
    """Give the section its margins, frame and footers."""
    margins = page["margins"]
    section.page_width, section.page_height = map(Mm, _A4)
    section.left_margin = Mm(margins["left"])
    section.right_margin = Mm(_A4[0] - margins["left"] - page["text_width"])
    section.top_margin, section.bottom_margin = Mm(margins["top"]), Mm(margins["bottom"])
    section.header_distance = section.footer_distance = Mm(margins["footer"])
    pages = {"footer": (section.header, section.footer)}
    if "first_footer" in page:
        section.different_first_page_header_footer = True
        pages["first_footer"] = section.first_page_header, section.first_page_footer
    for name, (header, footer) in pages.items():
        last = paragraph("gap")
        if "frame" in page:
            frame = page["frame"]
            shape = parse_xml(_FRAME.format(*frame["at"], line=frame["line"], name=f"{name}_frame"))
            header._element[:] = [paragraph("gap", element("w:r", element("w:pict", shape)))]
            last = paragraph(
                "under frame", run(f"{forms.fingerprint()} · "), *forms.page_of_pages()
            )
        footer._element[:] = [paragraph("above footer"), forms.table(page[name]), last]


def title_block(page: dict[str, Any], forms: FormWriter) -> list[Element]:
    """Return what stands at the top of the first page."""
    if "title_block" in page:
        return [forms.table(page["title_block"]), paragraph("gap")]
    # The main inscription is the title block, and may have to cut a text; here each is whole.
    title = forms.document.title
    made = forms.picture(*_LOGO)
    for key in ("organisation", "project"):
        if key in title:
            made.append(paragraph("body text", run(title[key]), align="center"))
    made.append(forms.title("center"))
    if "title" in title:
        made.append(paragraph("body text", run(forms.document.kind), align="center"))
    fields = " · ".join(f"{forms.say(key)}: {title[key]}" for key in _TITLE_FIELDS if key in title)
    made.append(paragraph("source" if fields else "gap", run(fields), align="center"))
    return made
