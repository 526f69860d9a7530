import json
import re
import runpy
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator
from small_rules import record_of

ROOT = Path(__file__).parents[2]
SCHEMAS = ROOT / "docs" / "schemas"


class EditorLoader(yaml.CSafeLoader):
    """Editors read YAML 1.2, where 1e6 is a number."""


EditorLoader.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"[-+]?[0-9.]+[eE][-+]?[0-9]+$"), list("-+0123456789.")
)


def faults(name, data):
    schema = json.loads((SCHEMAS / f"{name}.schema.json").read_bytes())
    return [f"{e.json_path}: {e.message}" for e in Draft202012Validator(schema).iter_errors(data)]


def test_the_published_schemas_are_those_of_the_models():
    made = runpy.run_path(str(ROOT / "tools" / "make_schemas.py"))["schemas"]()
    stale = [name for name, text in made.items() if (SCHEMAS / name).read_text("utf-8") != text]
    assert not stale, "run: python tools/make_schemas.py"


@pytest.mark.parametrize(
    "path",
    sorted(
        {*ROOT.glob("rules/**/*.yaml"), *ROOT.glob("docs/guide/*/*.yaml")}
        - {*ROOT.glob("rules/**/*.translations.yaml")}
    ),
    ids=lambda path: path.stem,
)
def test_an_editor_finds_no_fault_in_a_good_file(path):
    assert faults("rule-file", yaml.load(path.read_bytes(), EditorLoader)) == []


@pytest.mark.parametrize(
    "name", ["unknown-key", "no-source", "no-english", "word-for-number", "unknown-rounding"]
)
def test_an_editor_finds_the_fault_in_a_bad_file(name):
    content = (Path(__file__).parent / "bad" / f"{name}.yaml").read_bytes()
    assert faults("rule-file", yaml.load(content, EditorLoader))


def test_a_record_fits_its_schema(book):
    given = {"bending_stress": 90, "endurance_limit": 250, "safety_factor": 1.5}
    record = record_of(book, ["fatigue"], **given)
    assert faults("record", record) == []
    assert faults("record", record | {"verdict": "perhaps"})
