"""The program's version, and where its shipped rules, templates and examples lie."""

from pathlib import Path

VERSION = "0.3.0"

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the three folders inside the package; a checkout has them beside it.
_ROOT = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
TEMPLATES = _ROOT / "templates"
EXAMPLES = _ROOT / "inputs"
