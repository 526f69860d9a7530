"""The earlier names of `options`, until `api.calculate` calls `runner`."""

from triboreport.studies.options import read_sweep, read_unknown
from triboreport.studies.options import read_varied_name as varied_name

__all__ = ["read_sweep", "read_unknown", "varied_name"]
