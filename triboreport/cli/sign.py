"""The command `sign`."""

import getpass
import os
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from triboreport.cli import options as option
from triboreport.cli.audit import MAX_KEY_BYTES, ReportPath, print_line, print_outcome, read_report
from triboreport.common.errors import input_error
from triboreport.common.files import File, read_file, write_files
from triboreport.common.wording import Message, say

if TYPE_CHECKING:
    from pyhanko.sign.signers import SimpleSigner

PASSWORD_VARIABLE = "TRIBOREPORT_KEY_PASSWORD"


class Role(StrEnum):
    prepared = "prepared"
    checked = "checked"
    approved = "approved"


def sign(
    report: ReportPath,
    key: Annotated[Path, typer.Option("--key", metavar="FILE", readable=False)],
    role: Annotated[Role | None, typer.Option("--as", case_sensitive=False)] = None,
    output: Annotated[Path | None, typer.Option("-o", "--output", metavar="FILE")] = None,
    password_file: Annotated[Path | None, typer.Option("--password-file", metavar="FILE")] = None,
    lang: option.Lang = None,
) -> None:
    from triboreport.audit import signing
    from triboreport.audit.opening import open_report
    from triboreport.audit.verify import verify_report

    file = read_report(report)
    opened = open_report(file)
    language = lang or opened.language
    free_role = signing.free_role(opened, role and role.value)
    if output and output.exists() and not output.samefile(report):
        raise input_error("audit.output_exists", str(output))
    signer = _load_key(read_file(key, MAX_KEY_BYTES), password_file, language)
    result = verify_report(file)
    print_outcome(result, language)
    if not result.verified:
        print_line(say("audit.not_signed", language))
        raise typer.Exit(result.exit_status())
    write_files({output or report: signing.sign_report(opened, free_role, signer)})
    if not signing.signature_field(opened, free_role):
        print_line(say("audit.signed_invisibly", language))
    name, role_name = signing.signer_name(signer.signing_cert), Message(f"audit.role_{free_role}")
    print_line(say("audit.signed", language, path=output or report, name=name, role=role_name))


def _load_key(key: File, password_file: Path | None, language: str) -> "SimpleSigner":
    # The password comes from a file, the environment, the terminal or the standard input.
    from triboreport.audit.signing import load_key

    password = os.environ.get(PASSWORD_VARIABLE)
    if password_file:
        text = read_file(password_file, MAX_KEY_BYTES).content.decode("utf-8-sig", "replace")
        password = text.partition("\n")[0].rstrip("\r")
    signer = load_key(key, password)
    if not signer and password is None:
        if sys.stdin.isatty():
            password = getpass.getpass(say("audit.password_prompt", language, name=key.name))
        else:
            password = sys.stdin.readline().rstrip("\r\n")
        signer = load_key(key, password)
    if not signer:
        raise input_error("audit.key_locked", key.name, variable=PASSWORD_VARIABLE)
    return signer
