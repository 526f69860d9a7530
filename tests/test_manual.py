"""The manual's commands run, its Python gives what it shows, and its links lead somewhere."""

import doctest
import re
import shlex
import shutil

import pytest
from typer.testing import CliRunner
from worked_example import ROOT

from triboreport.cli.app import app

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, kind):
    return re.findall(rf"^```{kind}\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)


def commands(page):
    lines = "".join(blocks(page, "sh")).replace("\\\n", "").splitlines()
    return [line for line in lines if line.startswith("triboreport ")]


def stated_status(page, command):
    """Return the status in the command's comment, or in the sentence after its block; else 0."""
    after = page.read_text("utf-8").replace("\\\n", "").partition(command + "\n")[2]
    in_sentence = re.match(r"```\n\nIt ends with \[?exit status\S* (\d)", after)
    stated = re.search(r"# exit (\d)$", command) or in_sentence
    return int(stated[1]) if stated else 0


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    for folder in ("inputs", "docs", "rules"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)


@pytest.mark.slow
@pytest.mark.parametrize("page", list(filter(commands, PAGES)), ids=lambda page: page.stem)
def test_the_commands_end_as_the_page_says(page, checkout):
    for command in commands(page):
        stated = stated_status(page, command)
        result = CliRunner().invoke(app, shlex.split(command, comments=True)[1:])
        assert result.exit_code == stated, command + "\n" + result.output


@pytest.mark.slow
@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "pycon")], ids=lambda p: p.stem)
def test_the_python_gives_what_the_page_shows(page, checkout):
    session = doctest.DocTestParser().get_doctest(
        "".join(blocks(page, "pycon")), {}, page.name, "", 0
    )
    flags = doctest.NORMALIZE_WHITESPACE | doctest.ELLIPSIS
    assert doctest.DocTestRunner(optionflags=flags).run(session) == (0, len(session.examples))


def test_every_link_leads_to_a_file():
    links = [
        page.parent / target
        for page in PAGES
        for target in re.findall(
            r"\]\(([\w./-]+\.\w+|[\w./-]+/)(?:#[\w-]*)?\)", page.read_text("utf-8")
        )
    ]
    assert len(links) > 20
    assert [link for link in links if not link.exists()] == []
