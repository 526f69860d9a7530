"""Makes Ctrl+C stop the program, whenever it comes.

Python drops a `KeyboardInterrupt` that is raised in a finaliser, and libraries turn one that is
raised while they are imported into another error, or drop it. So it is raised again a moment later.
"""

import _thread
import signal
import sys
import time
from types import FrameType

EXIT_STATUS = 130
_RETRY_SECONDS = 0.01


def handle_interrupts() -> None:
    """Install the handlers, unless the program was started with Ctrl+C ignored."""
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, _on_signal)
        sys.unraisablehook = _on_unraisable


def ignore_interrupts() -> None:
    """Let a program that is ending keep its exit status."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _on_signal(number: int, frame: FrameType | None) -> None:
    while frame:
        if frame.f_code.co_filename.startswith("<frozen importlib"):
            _thread.start_new_thread(_interrupt_soon, ())
            return
        frame = frame.f_back
    raise KeyboardInterrupt


def _on_unraisable(unraisable: "sys.UnraisableHookArgs") -> None:
    if unraisable.exc_type is KeyboardInterrupt:
        _thread.start_new_thread(_interrupt_soon, ())
    else:
        sys.__unraisablehook__(unraisable)


def _interrupt_soon() -> None:
    time.sleep(_RETRY_SECONDS)
    _thread.interrupt_main()
