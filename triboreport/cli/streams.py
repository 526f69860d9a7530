"""The standard streams, made to outlast a reader that has gone and a disk that is full."""

import codecs
import errno
import io
import os
from pathlib import Path
from typing import Any, TextIO

from triboreport.cli.code_pages import spell_on_error


class GuardedStream:
    """A stream that discards what cannot be written, so that the command ends with its status."""

    def __init__(self, stream: TextIO | None) -> None:
        # The stream is None where the program was started with it closed.
        self._stream = stream or Path(os.devnull).open("w", encoding="utf-8")  # noqa: SIM115
        self.fault: OSError | None = None
        """Why output was lost. A reader that left early, as `head` does, is no fault."""
        codecs.register_error("triboreport", spell_on_error)
        if isinstance(self._stream, io.TextIOWrapper):
            self._stream.reconfigure(errors="triboreport")

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        try:
            self._stream.write(text)
        except OSError as error:
            self._discard_the_rest(error)
        return len(text)

    def flush(self) -> None:
        try:
            self._stream.flush()
        except OSError as error:
            self._discard_the_rest(error)

    def _discard_the_rest(self, error: OSError) -> None:
        # Windows reports a closed pipe as an invalid argument.
        is_closed_pipe = isinstance(error, BrokenPipeError) or (
            os.name == "nt" and error.errno == errno.EINVAL
        )
        if not is_closed_pipe:
            self.fault = error
        nowhere = os.open(os.devnull, os.O_WRONLY)
        os.dup2(nowhere, self._stream.fileno())
        os.close(nowhere)
