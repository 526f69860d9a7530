"""The pages that are written from the rules."""

import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.mark.slow
def test_the_pages_are_those_that_the_rules_give(tmp_path):
    subprocess.run([sys.executable, ROOT / "tools" / "make_docs.py", tmp_path], check=True)
    docs = ROOT / "docs"
    made = {path.relative_to(tmp_path): path.read_text("utf-8") for path in tmp_path.rglob("*.md")}
    stale = [name for name, text in made.items() if (docs / name).read_text("utf-8") != text]
    left_over = {path.relative_to(docs) for path in docs.glob("methods/*")} - set(made)
    assert not stale, "run: python tools/make_docs.py"
    assert not left_over
