"""The formula language: one tree that is parsed, dimension-checked, evaluated and printed."""
