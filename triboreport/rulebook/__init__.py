"""Rule files, read and checked into one graph of quantities."""
