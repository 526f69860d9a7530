"""What a company may change without touching the package: its logo and the templates."""

from dataclasses import dataclass
from pathlib import Path

from triboreport.files import read_file
from triboreport.problems import refusal

_LARGEST_LOGO = 10 * 2**20
_IMAGE_TYPES = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}


@dataclass(frozen=True)
class Looks:
    templates: Path | None = None
    """A folder whose files stand in for the shipped ones of the same name."""
    logo: bytes | None = None


def image_type(image: bytes) -> str | None:
    return next((kind for start, kind in _IMAGE_TYPES.items() if image.startswith(start)), None)


def read_looks(templates: Path | None, logo: Path | None) -> Looks:
    if templates and not templates.is_dir():
        raise refusal("output.no_templates", str(templates))
    if logo is None:
        return Looks(templates)
    from PIL import Image

    content = read_file(logo, _LARGEST_LOGO).content
    try:
        with Image.open(logo, formats=["PNG", "JPEG"]) as image:
            image.load()
    except (OSError, SyntaxError, Image.DecompressionBombError) as error:
        raise refusal("output.bad_logo", str(logo)) from error
    return Looks(templates, content)
