"""The page that `triboreport serve` opens."""
