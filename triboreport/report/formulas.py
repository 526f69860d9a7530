"""Parses the record's formulas, each once: a report reads the same few for every row."""

from functools import lru_cache

from triboreport.formula import parse as parsing

parse = lru_cache(maxsize=4096)(parsing.parse)
parse_condition = lru_cache(maxsize=4096)(parsing.parse_condition)
