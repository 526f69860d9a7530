"""A record to one document model, and a thin writer for each format."""
