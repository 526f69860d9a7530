"""Questions put to a finished report: verify, explain, diff."""
