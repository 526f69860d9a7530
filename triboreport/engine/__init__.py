"""A rulebook and inputs to results on arrays, and those to a record. It knows no mechanics."""
