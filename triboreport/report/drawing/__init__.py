"""Figures and sketches, drawn with Matplotlib from the numbers in the record."""
