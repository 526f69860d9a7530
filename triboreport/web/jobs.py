"""Runs long tasks in other processes, so that they never hold up an edit.

A process is kept for the next task, as it takes seconds to start. Cancelling a task ends it.
"""

import multiprocessing
import os
import secrets
import signal
import threading
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from multiprocessing.connection import Connection
from typing import Any, Protocol, TypeVar

from triboreport.common.errors import MachineError, Problem, TriboreportError
from triboreport.common.wording import Message
from triboreport.rulebook.book import Rulebook

Progress = Callable[[str, float | None], None]
"""Told the stage, a key of templates/wording/web.yaml, and the share of it that is done."""
_Result_co = TypeVar("_Result_co", covariant=True)
_Result = TypeVar("_Result")

_MAX_PROCESSES = 2
_POLL_SECONDS = 0.1
_KEPT_SECONDS = 600
"""How long a finished file waits for a page that may have been closed."""
_NICENESS = 10


class Task(Protocol[_Result_co]):
    """Work that can be pickled, as can its result."""

    def __call__(self, book: Rulebook, progress: Progress) -> _Result_co: ...


@dataclass
class Job:
    """A task that waits, runs, or has ended with a result or an error."""

    task: Task[Any]
    key: str = field(default_factory=secrets.token_urlsafe)
    stage: str = "stage_waiting"
    share: float | None = None
    result: Any = None
    error: Exception | None = None
    is_done: bool = False
    is_cancelled: bool = False


class JobRunner:
    """The processes, and the jobs that a page may still ask about."""

    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._jobs: dict[str, Job] = {}
        self._idle: list[_Worker] = []
        self._lock = threading.Lock()
        self._turns = threading.Semaphore(_MAX_PROCESSES)

    def run(self, task: Task[_Result]) -> _Result:
        """Return a task's result once it is there, or raise its error."""
        job = Job(task)
        self._carry_out(job)
        if job.error:
            raise job.error
        result: _Result = job.result
        return result

    def start(self, task: Task[Any]) -> Job:
        """Return the job of a task at once."""
        job = Job(task)
        self._jobs[job.key] = job
        threading.Thread(target=self._run_and_keep, args=[job], daemon=True).start()
        return job

    def find(self, key: str) -> Job | None:
        """Return a started job, unless it has been removed."""
        return self._jobs.get(key)

    def remove(self, key: str) -> None:
        """Forget a job, and cancel it if it has not ended."""
        job = self._jobs.pop(key, None)
        if job:
            job.is_cancelled = True

    def _run_and_keep(self, job: Job) -> None:
        self._carry_out(job)
        # The timer holds only the key, so that a file that was fetched is freed at once.
        timer = threading.Timer(_KEPT_SECONDS, self.remove, [job.key])
        timer.daemon = True
        timer.start()

    def _carry_out(self, job: Job) -> None:
        with self._turns:
            try:
                if not job.is_cancelled:
                    job.stage = "stage_starting"
                    worker = self._take_worker()
                    worker.run(job)
                    self._idle.append(worker)
            except (EOFError, OSError):  # as when the system ends it for lack of memory
                job.error = MachineError([Problem(Message("web.job_ended"))])
        job.is_done = True

    def _take_worker(self) -> "_Worker":
        with self._lock:
            while self._idle:
                worker = self._idle.pop()
                if worker.process.is_alive():
                    return worker
        return _Worker(self._book)


class _Worker:
    def __init__(self, book: Rulebook) -> None:
        # A fork of a process with threads can deadlock.
        context = multiprocessing.get_context("spawn")
        self._pipe, other_end = context.Pipe()
        self.process = context.Process(target=_serve_tasks, args=[other_end], daemon=True)
        self.process.start()
        other_end.close()
        # Not the folder of rules, whose files may have changed since the page's results were made.
        self._pipe.send(replace(book))

    def run(self, job: Job) -> None:
        self._pipe.send(job.task)
        while not job.is_cancelled:
            if not self._pipe.poll(_POLL_SECONDS):
                continue
            kind, content = self._pipe.recv()
            if kind == "progress":
                job.stage, job.share = content
            else:
                job.result, job.error = content
                return
        self.process.kill()
        self.process.join()


def _serve_tasks(pipe: Connection) -> None:
    """Run a worker's process, for its whole life."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with_server, daemon=True).start()
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    try:
        book = pipe.recv()
        while True:
            pipe.send(("end", _outcome(pipe.recv(), book, pipe)))
    except (EOFError, OSError):
        return


def _exit_with_server() -> None:
    """Else a worker would finish a long task for a server that was killed."""
    server = multiprocessing.parent_process()
    if server:
        server.join()
        os._exit(0)


def _outcome(task: Task[Any], book: Rulebook, pipe: Connection) -> tuple[Any, Exception | None]:
    try:
        return task(book, lambda stage, share: pipe.send(("progress", (stage, share)))), None
    except (TriboreportError, MemoryError) as error:
        return None, error
    except Exception as error:  # a library's own kind may not survive being pickled
        return None, RuntimeError(repr(error))
