"""A real `triboreport serve` on a free loopback port, and calls to it."""

import json
import os
import re
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import urllib3


@dataclass
class Server:
    address: str
    process: subprocess.Popen
    folder: Path
    """Both its working folder and its folder for temporary files."""

    def get(self, path, **options):
        return urllib3.PoolManager(retries=False).request("GET", self.address + path, **options)

    def post(self, path, name="", content=b"", headers=None, **order):
        fields = {"order": json.dumps(order)} | ({"file": (name, content)} if name else {})
        return urllib3.PoolManager(retries=False).request(
            "POST", f"{self.address}api/{path}", fields=fields, headers=headers
        )


@contextmanager
def serving(folder, *arguments, **environment):
    command = [sys.executable, "-m", "triboreport", "serve", "--port", "0", "--no-browser"]
    temporary = dict.fromkeys(["TMPDIR", "TEMP", "TMP"], str(folder))
    with subprocess.Popen(
        [*command, *map(str, arguments)],
        cwd=folder,
        env=os.environ | temporary | {"PYTHONIOENCODING": "utf-8"} | environment,
        stdout=subprocess.PIPE,
        encoding="utf-8",
    ) as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())
            assert address, "the server printed no address"
            yield Server(address[0], process, folder)
        finally:
            process.terminate()


def text_of(nodes):
    """Return the words of any part of an answer that the page would show."""
    if isinstance(nodes, str):
        return nodes
    if isinstance(nodes, dict):
        return text_of([nodes.get(key, "") for key in ("content", "caption", "rows", "items")])
    return "".join(map(text_of, nodes))
