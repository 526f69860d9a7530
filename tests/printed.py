"""What a reader sees in a finished report."""

from html.parser import HTMLParser

import pypdfium2

POINTS_PER_MM = 72 / 25.4


def squeezed(text):
    return " ".join(text.split())


def pdf_pages(content):
    return [
        squeezed(page.get_textpage().get_text_range()) for page in pypdfium2.PdfDocument(content)
    ]


def pdf_letters(content):
    """Return each letter with its page's index and its box in mm: left, bottom, right, top."""
    for number, page in enumerate(pypdfium2.PdfDocument(content)):
        text = page.get_textpage()
        for at in range(text.count_chars()):
            if (letter := text.get_text_range(at, 1)).strip():
                yield number, letter, [side / POINTS_PER_MM for side in text.get_charbox(at)]


class Page(HTMLParser):
    """The visible text of an HTML report, and the attributes of all its elements."""

    def __init__(self, content):
        super().__init__()
        self.pieces, self.elements, self._hidden = [], [], False
        self.feed(content.decode())

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))
        self._hidden = tag in ("script", "style")
        if tag in ("td", "th", "p", "div", "br", "li"):
            self.pieces.append(" ")

    def handle_endtag(self, tag):
        self._hidden = False

    def handle_data(self, data):
        if not self._hidden:
            self.pieces.append(data)

    @property
    def text(self):
        return squeezed("".join(self.pieces))

    def attributes(self, name):
        return [found[name] for _, found in self.elements if name in found]
