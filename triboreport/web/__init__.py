"""The server of the page that `triboreport serve` opens. The page itself is in templates/web."""
