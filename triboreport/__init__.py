"""Traceable calculation reports for mechanical design. Only the names here are public."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from triboreport.api.calculate import calculate
    from triboreport.api.write import write
    from triboreport.common.errors import InputError, MachineError

__all__ = ["InputError", "MachineError", "calculate", "write"]

# Imported on first use, so that `triboreport --help` need not wait for NumPy and pint.
_MODULES = {
    "calculate": "api.calculate",
    "write": "api.write",
    "InputError": "common.errors",
    "MachineError": "common.errors",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'triboreport' has no attribute {name!r}")
    return getattr(import_module(f"triboreport.{_MODULES[name]}"), name)
