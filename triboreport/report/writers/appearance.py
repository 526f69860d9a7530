"""Reads an office's own logo, templates and wording, which the writers then use."""

import io
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from string import Formatter

import yaml

from triboreport.common.errors import input_error
from triboreport.common.files import read_file
from triboreport.common.resources import TEMPLATES
from triboreport.common.wording import LANGUAGES, YAML_LOADER, Text, texts_of

_MAX_LOGO_BYTES = 10 * 2**20
_MAX_WORDING_BYTES = 2**20
_LOGO_PIXELS = 1200, 1200  # 600 dpi across the widest place for a logo


@dataclass(frozen=True)
class Appearance:
    templates: Path | None = None
    """A folder whose files stand in for the shipped ones of the same name."""
    logo: bytes | None = None
    """A PNG."""

    @cached_property
    def wording(self) -> dict[str, dict[str, Text]]:
        """Return the texts of the folder's `wording/*.yaml`, by the file's stem and their key."""
        paths = sorted(self.templates.glob("wording/*.yaml")) if self.templates else []
        return {path.stem: _read_wording(path) for path in paths}


def read_appearance(templates: Path | None, logo: Path | None) -> Appearance:
    """Return the appearance, having checked that the folder exists and the logo is a picture."""
    if templates and not templates.is_dir():
        raise input_error("output.no_templates", str(templates))
    return Appearance(templates, _read_logo(logo) if logo else None)


def _read_wording(path: Path) -> dict[str, Text]:
    """Refuse a key, language or placeholder that the shipped file lacks."""
    if not (TEMPLATES / "wording" / path.name).is_file():
        raise input_error("output.unknown_wording_file", str(path))
    try:
        written = yaml.load(read_file(path, _MAX_WORDING_BYTES).content, YAML_LOADER) or {}
    except yaml.YAMLError as error:
        raise input_error("output.bad_wording", str(path)) from error
    if not isinstance(written, dict):
        raise input_error("output.bad_wording", str(path))
    shipped = texts_of(path.stem)
    texts: dict[str, Text] = {}
    for key, text in written.items():
        place = f"{path}, {key}"
        if key not in shipped:
            if key in _retired_keys().get(path.stem, ()):
                continue
            raise input_error("output.unknown_wording_key", place)
        texts[key] = dict.fromkeys(LANGUAGES, text) if isinstance(text, str) else text
        if not isinstance(texts[key], dict):
            raise input_error("output.bad_wording", place)
        for language, words in texts[key].items():
            if language not in LANGUAGES or not isinstance(words, str):
                raise input_error("output.bad_wording", place)
            if not _placeholders(words) <= _placeholders(shipped[key]["en"]):
                raise input_error("output.bad_placeholder", place, shipped=shipped[key]["en"])
    return texts


def _retired_keys() -> dict[str, list[str]]:
    keys: dict[str, list[str]] = yaml.safe_load((TEMPLATES / "retired-wording.yaml").read_bytes())
    return keys


def _placeholders(words: str) -> set[str]:
    """Return each `{name}` in a text, with any format that it asks for; a stray brace counts as
    one.
    """
    try:
        fields = list(Formatter().parse(words))
    except ValueError:
        return {"{"}
    return {f"{name}{spec}{kind or ''}" for _, name, spec, kind in fields if name is not None}


def _read_logo(path: Path) -> bytes:
    """Return the logo as RGBA PNG: our PDF/A takes no CMYK, and python-docx not every JPEG."""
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
