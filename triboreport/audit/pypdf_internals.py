"""The one place that reads a private attribute of pypdf."""

from pypdf.generic import StreamObject


def stored_bytes(stream: StreamObject) -> bytes:
    """Return a stream as the file holds it, decrypted but not unpacked."""
    return stream._data
