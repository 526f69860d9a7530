"""Serves the application with waitress, on the loopback address."""

import errno
import logging
import socket

import waitress
from flask import Flask

from triboreport.common.errors import MachineError, Problem
from triboreport.common.wording import Message
from triboreport.web.guards import MAX_UPLOAD_BYTES

LOOPBACK = "127.0.0.1"
_THREADS = 32
"""A request that waits for a report holds one, and edits must still find a free one."""


def listen(port: int) -> socket.socket:
    """Return a listening socket. Port 0 is any free one."""
    try:
        # Left to waitress, the socket would on Windows share a port that is in use.
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        key = "web.port_in_use" if error.errno == errno.EADDRINUSE else "web.port_refused"
        message = Message(key, port=port, reason=error.strerror)
        raise MachineError([Problem(message, "--port")]) from error


def address_of(listener: socket.socket) -> str:
    """Return the page's address."""
    return f"http://{LOOPBACK}:{listener.getsockname()[1]}/"


def serve_until_interrupted(app: Flask, listener: socket.socket) -> None:
    """Answer requests until Ctrl+C."""
    logging.getLogger("waitress").setLevel(logging.ERROR)  # it warns of every request that waits
    server = waitress.create_server(
        app,
        sockets=[listener],
        threads=_THREADS,
        # Up to this size the app refuses in its own words; beyond it, nothing is even read.
        max_request_body_size=4 * MAX_UPLOAD_BYTES,
    )
    server.run()
