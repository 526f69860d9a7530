"""What a company may change without touching the package: its logo and the templates."""

import io
from dataclasses import dataclass
from pathlib import Path

from triboreport.common.errors import input_error
from triboreport.common.files import read_file

_MAX_LOGO_BYTES = 10 * 2**20
_LOGO_PIXELS = 1200, 1200  # 600 dpi across the widest place for a logo


@dataclass(frozen=True)
class Appearance:
    templates: Path | None = None
    """A folder whose files stand in for the shipped ones of the same name."""
    logo: bytes | None = None
    """A PNG."""


def read_appearance(templates: Path | None, logo: Path | None) -> Appearance:
    if templates and not templates.is_dir():
        raise input_error("output.no_templates", str(templates))
    return Appearance(templates, _read_logo(logo) if logo else None)


def _read_logo(path: Path) -> bytes:
    """As a plain RGBA PNG: our PDF/A takes no CMYK, and python-docx only some kinds of JPEG."""
    from PIL import Image, ImageOps

    content = read_file(path, _MAX_LOGO_BYTES).content
    try:
        image = ImageOps.exif_transpose(Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]))
        if image.mode.startswith("I"):  # 16 bits of grey, which Pillow would clip to white
            image = image.point(lambda level: level / 257)
        image = image.convert("RGBA")
    except (OSError, SyntaxError, Image.DecompressionBombError) as error:
        raise input_error("output.bad_logo", str(path)) from error
    image.thumbnail(_LOGO_PIXELS)
    image.save(png := io.BytesIO(), "PNG", icc_profile=None)
    return png.getvalue()
