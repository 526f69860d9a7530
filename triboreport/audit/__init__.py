"""What is done with a finished report: verify, sign, explain and diff."""
