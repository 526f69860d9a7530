"""Turns the document into HTML through the Jinja templates, for the HTML and PDF writers."""

import base64
import traceback
from collections.abc import Callable
from functools import cached_property, lru_cache
from pathlib import Path

import jinja2
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from triboreport.common.errors import input_error
from triboreport.common.resources import TEMPLATES, VERSION
from triboreport.common.wording import say
from triboreport.report import maths
from triboreport.report.document import Document, Drawing, flatten
from triboreport.report.drawing.svg import to_svg
from triboreport.report.writers.appearance import Appearance
from triboreport.report.writers.fonts import FACES, Face
from triboreport.report.writers.maths_markup import maths_element, maths_html, text_html


def data_url(content: bytes, media_type: str) -> str:
    """Return the content as a `data:` address."""
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


@lru_cache(maxsize=4)
def _environment(own: Path | None) -> jinja2.Environment:
    shipped = jinja2.FileSystemLoader(TEMPLATES)
    loaders = [jinja2.FileSystemLoader(own)] if own else []
    environment = SandboxedEnvironment(
        loader=jinja2.ChoiceLoader([*loaders, shipped, jinja2.PrefixLoader({"shipped": shipped})]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "kind": lambda part: type(part).__name__,
        "text": text_html,
        "maths": maths_html,
        "maths_element": maths_element,
        "is_tall": maths.is_tall,
        "flatten": lambda blocks: list(flatten(blocks)),
    }
    return environment


class Pages:
    """Renders the body once, for however many writers wrap it."""

    def __init__(self, document: Document, appearance: Appearance, version: str = VERSION) -> None:
        self.document = document
        self.appearance = appearance
        self.version = version

    @cached_property
    def body(self) -> Markup:
        """Return the content of the page's body, in the document's style."""
        return Markup(self._render(f"{self.document.style}.html"))

    def whole(self, font_url: Callable[[Face], str], extra: Markup | str = "") -> str:
        """Return the finished HTML; `extra` goes at the end of its body."""
        faces = [(face, font_url(face)) for face in FACES]
        return self._render("report.html", body=self.body, faces=faces, extra=extra)

    def _render(self, name: str, **more: object) -> str:
        language, logo = self.document.language, self.appearance.logo

        def picture(drawing: Drawing) -> str:
            return data_url(to_svg(drawing).encode(), "image/svg+xml")

        try:
            return (
                _environment(self.appearance.templates)
                .get_template(name)
                .render(
                    document=self.document,
                    title=self.document.title,
                    version=self.version,
                    logo=logo and data_url(logo, "image/png"),
                    say=lambda key: say(f"report.{key}", language),
                    number=lambda text: maths.number(text, language),
                    picture=picture,
                    svg=lambda drawing: Markup(to_svg(drawing)),
                    **more,
                )
            )
        except Exception as error:
            place = self._own_template(error)
            if place:
                raise input_error("output.bad_template", place, reason=str(error)) from error
            raise

    def _own_template(self, error: Exception) -> str | None:
        """Return the line of a company's template at which an error arose, if it did."""
        folder = self.appearance.templates
        if not folder:
            return None
        for frame in reversed(traceback.extract_tb(error.__traceback__)):
            if Path(frame.filename).is_relative_to(folder):
                return f"{frame.filename}:{frame.lineno}"
        return str(folder) if isinstance(error, UnicodeError) else None
