"""Run notebooks side by side, each in its own kernel and its own empty folder."""

import asyncio
import atexit
import os
import re
import tempfile
import time
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass
from typing import IO

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode

# Only the built book needs the explorers' grids, and it folds the solutions by itself.
BUILD = {"SHELLNB_BUILD": "1"}

_SECONDS_FOR_A_CELL = 600
# The matrices are small, and the notebooks already take a core each.
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


@dataclass(frozen=True)
class Run:
    name: str
    notebook: NotebookNode
    seconds: float
    failure: str | None


class _StoppedError(RuntimeError):
    pass


def default_jobs() -> int:
    """One for each core, up to eight, since a kernel takes a few hundred megabytes."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, 8)


def execute(
    notebooks: Mapping[str, NotebookNode],
    jobs: int,
    *,
    timeout: int | None = _SECONDS_FOR_A_CELL,
    settings: Mapping[str, str] | None = None,
    preludes: Mapping[str, str] | None = None,
) -> Iterator[Run]:
    """Fill the notebooks with their outputs, and yield each as it ends.

    `timeout` is in seconds for each cell, `settings` are environment variables for the kernels,
    and a notebook's prelude is a line of Python that its kernel runs first.
    """
    wanted = set(notebooks)
    inherited = {key: value for key, value in os.environ.items() if key not in BUILD}
    environment = {**inherited, **_ONE_THREAD, **(settings or {})}

    def run(name: str) -> Run:
        def stop_if_abandoned(**_: object) -> None:
            if name not in wanted:
                raise _StoppedError

        client = NotebookClient(
            notebooks[name],
            km=_own_python(),
            timeout=timeout,
            extra_arguments=[f"--IPKernelApp.exec_lines={preludes[name]}"] if preludes else [],
            startup_timeout=180,
            record_timing=False,
            on_cell_start=stop_if_abandoned,
        )
        started = time.perf_counter()
        failure = _failure(client, environment)
        return Run(name, notebooks[name], time.perf_counter() - started, failure)

    pool = ThreadPoolExecutor(jobs)
    try:
        for future in as_completed([pool.submit(run, name) for name in notebooks]):
            yield future.result()
    finally:
        wanted.clear()
        pool.shutdown(cancel_futures=True)


def _own_python() -> AsyncKernelManager:
    """A reader's registered "python3" kernel may belong to an environment without shellnb."""
    return AsyncKernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))


def _failure(client: NotebookClient, environment: dict[str, str]) -> str | None:
    with (
        tempfile.TemporaryDirectory(prefix="shellnb-", ignore_cleanup_errors=True) as folder,
        tempfile.TemporaryFile() as log,
        # Windows' default loop cannot watch a socket for zmq, which warns about it at length.
        asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as loop,
    ):
        # Kernels that start together can race for a TCP port. A socket's path must be short.
        if os.name == "posix" and len(os.fsencode(folder)) < 90 and client.km:
            client.km.transport, client.km.ip = "ipc", os.path.join(folder, "kernel")
        try:
            loop.run(client.async_execute(cleanup_kc=True, cwd=folder, env=environment, stderr=log))
        except CellExecutionError as error:
            cell = [cell for cell in client.nb.cells if cell.get("execution_count")][-1]
            place = (
                f"code cell {cell.execution_count}, which begins {cell.source.splitlines()[0]!r}"
            )
            return re.sub(r"\x1b\[[\d;]*m", "", f"in {place}\n{error.ename}: {error.evalue}")
        except (RuntimeError, TimeoutError) as error:
            if client.km is None:  # after a failed start nbclient would clean up twice, and raise
                atexit.unregister(client._cleanup_kernel)
            return f"the kernel stopped: {error}{_last_words(log)}"
    return None


def _last_words(log: IO[bytes]) -> str:
    """The end of the kernel's standard error, which alone tells why it could not start."""
    log.seek(max(0, log.seek(0, os.SEEK_END) - 2000))
    lines = log.read().decode(errors="replace").strip().splitlines()[-10:]
    return "\n  ".join(["\nIts last output:", *lines]) if lines else ""
