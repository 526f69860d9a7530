"""Makes a report's pages again from its record, for the checks of HTML and PDF pages.

A report's own templates come from a stranger. They run in Jinja's sandbox, in a separate process
with limits on time and memory.
"""

import json
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import replace
from pathlib import Path, PurePosixPath

import lxml.html

from triboreport.api.write import render_record
from triboreport.audit.naming import quoted
from triboreport.audit.opening import Report
from triboreport.audit.verification import Verification
from triboreport.common.errors import MachineError
from triboreport.common.wording import Message
from triboreport.report.writers.appearance import Appearance, read_appearance
from triboreport.report.writers.attachments import LOGO, RECORD, TEMPLATES_FOLDER

MAX_SECONDS = 600
_MAX_MEMORY_BYTES = 2**32


def own_templates(report: Report) -> list[str]:
    """Return the names of the office's own templates that a report carries."""
    return [name.removeprefix(TEMPLATES_FOLDER) for name in report.appearance if name != LOGO]


def remake_pages(result: Verification) -> bytes | None:
    """Return the file that this program writes for the record, or None if it cannot be made.

    None for an earlier release. Any other reason is added to `result`.
    """
    report = result.report
    # Pages of a record that is known to be false would only repeat its faults, or fail.
    if result.faults or not result.release.is_current:
        return None
    names = own_templates(report)
    try:
        if not names:
            appearance = Appearance(logo=report.appearance.get(LOGO))
            pages = render_record(report.whole_record(), report.kind, appearance)
            result.confirm("pages")
            return pages
        result.remark("own_templates", names=names)
        files = _render_in_child_process(report)
        result.confirm("own_pages")
        _remark_on_words(result, files["html"])
        return files[report.kind]
    except MachineError as error:
        result.obstacle = Message("audit.cannot_remake", reason=error.problems[0].message)
    except (ChildProcessError, subprocess.TimeoutExpired):
        result.fault("templates_fail", names=names)
    return None


def _remark_on_words(result: Verification, own_page: bytes) -> None:
    """Name the words that the author's templates add to the shipped ones, or leave out."""
    shipped = _words(render_record(result.report.whole_record(), "html", Appearance()))
    own = _words(own_page)
    for key, words in (("words_added", own - shipped), ("words_left_out", shipped - own)):
        if words:
            result.remark(key, count=words.total(), words=quoted(" ".join(words)))


def _words(page: bytes) -> Counter[str]:
    document = lxml.html.document_fromstring(page.decode())
    texts = document.xpath("//body//text()[not(parent::script or parent::style)]")
    return Counter(" ".join(texts).split())


def _render_in_child_process(report: Report) -> dict[str, bytes]:
    """Return the report as HTML and in its own format, by the formats' names."""
    if report.kind == "pdf":
        from triboreport.report.writers.pdf import load_weasyprint

        load_weasyprint()  # so that a missing Pango is not blamed on the templates
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        (folder / RECORD).write_text(json.dumps(report.whole_record()))
        try:
            for name, content in report.appearance.items():
                path = folder / _checked_name(name)
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(content)
        except OSError as error:
            raise ChildProcessError from error
        # The child imports this very package, and nothing from the folder.
        start = f"import sys; sys.path[:] = sys.argv[3:]; import {__name__} as m; m._main()"
        command = [sys.executable, "-P", "-c", start, temporary, report.kind, *sys.path]
        finished = subprocess.run(command, capture_output=True, timeout=MAX_SECONDS, check=False)
        if finished.returncode:
            raise ChildProcessError
        return {kind: (folder / kind).read_bytes() for kind in {report.kind, "html"}}


def _checked_name(name: str) -> PurePosixPath:
    """Return a path that stays within its folder on every system."""
    path = PurePosixPath(name)
    is_known = name == LOGO or name.startswith(TEMPLATES_FOLDER)
    if not is_known or ".." in path.parts or "\\" in name or ":" in name:
        raise ChildProcessError
    return path


def _main() -> None:
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (_MAX_MEMORY_BYTES, _MAX_MEMORY_BYTES))
    folder = Path(sys.argv[1])
    logo = (folder / LOGO).read_bytes() if (folder / LOGO).exists() else None
    record = json.loads((folder / RECORD).read_text())
    appearance = replace(read_appearance(folder / TEMPLATES_FOLDER, None), logo=logo)
    for kind in {sys.argv[2], "html"}:
        (folder / kind).write_bytes(render_record(record, kind, appearance))
