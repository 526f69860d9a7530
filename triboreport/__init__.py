"""Traceable calculation reports for mechanical design. Only the names here are public."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from triboreport.job import calculate
    from triboreport.output import write
    from triboreport.problems import InputError, MachineError

__all__ = ["InputError", "MachineError", "calculate", "write"]

# Imported on first use, so that `triboreport --help` need not wait for NumPy and pint.
_HOMES = {
    "calculate": "job",
    "write": "output",
    "InputError": "problems",
    "MachineError": "problems",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'triboreport' has no attribute {name!r}")
    return getattr(import_module(f"triboreport.{_HOMES[name]}"), name)
