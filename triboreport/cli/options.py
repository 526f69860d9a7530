"""Options that several commands take."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Annotated

import typer

from triboreport.choices import FORMATS, LENGTHS, STYLES
from triboreport.wording import LANGUAGES


def _among(known: Iterable[str]) -> Callable[[str | None], str | None]:
    def check(value: str | None) -> str | None:
        if value is not None and value.lower() not in known:
            raise typer.BadParameter(f"choose from {', '.join(known)}")
        return value and value.lower()

    return check


def _choice(flag: str, known: tuple[str, ...], text: str) -> typer.models.OptionInfo:
    option: typer.models.OptionInfo = typer.Option(
        flag, metavar="|".join(known), callback=_among(known), help=text
    )
    return option


def method_names(texts: Iterable[str] | None) -> list[str]:
    return [name.strip() for text in texts or () for name in text.split(",")]


Input = Annotated[Path, typer.Argument(metavar="INPUT", help="The workbook.", readable=False)]
Output = Annotated[Path, typer.Option("-o", "--output", metavar="DIR", help="Where to write.")]
Methods = Annotated[
    list[str] | None,
    typer.Option("--method", metavar="ID", help="A method to use; repeat it for several."),
]
Formats = Annotated[
    list[str] | None,
    typer.Option(
        "--format", metavar="LIST", help=f"Any of {','.join(FORMATS)}; pdf,html,json if not given."
    ),
]
Lang = Annotated[str | None, _choice("--lang", LANGUAGES, "The language of all that is written.")]
Style = Annotated[str | None, _choice("--style", STYLES, "The kind of sheet.")]
Length = Annotated[str, _choice("--length", LENGTHS, "The full report, or one or two pages.")]
Rules = Annotated[
    Path | None, typer.Option("--rules", metavar="DIR", help="A folder of your own rule files.")
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Gives an input this value in every case."),
]
Logo = Annotated[
    Path | None, typer.Option("--logo", metavar="FILE", help="A PNG or JPEG for the title block.")
]
Templates = Annotated[
    Path | None,
    typer.Option("--templates", metavar="DIR", help="A folder of templates to use first."),
]
Open = Annotated[bool, typer.Option("--open", help="Show the report once it is written.")]
Sweeps = Annotated[
    list[str] | None,
    typer.Option(
        "--sweep",
        metavar="NAME=FROM:TO:POINTS",
        help="Takes an input over a range; give it twice for the allowed region of two.",
    ),
]
Watch = Annotated[
    bool, typer.Option("--watch", help="Make the report again whenever the workbook is saved.")
]
