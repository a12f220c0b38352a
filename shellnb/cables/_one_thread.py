"""Keep scipy's OpenBLAS to one thread for a while.

A banded factorisation makes thousands of tiny calls, and OpenBLAS shares each among its threads.
They then mostly wait for each other, which on a busy machine takes ten times as long.
"""

import ctypes
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache

_LOCK = threading.Lock()


@cache
def thread_controls() -> tuple[Callable[[], int], Callable[[int], None]] | None:
    """What gets and sets the number of threads; None for another BLAS, and on Windows."""
    from scipy.linalg import cython_lapack

    for prefix in ("scipy_openblas", "openblas"):
        with suppress(OSError, AttributeError):
            library = ctypes.CDLL(cython_lapack.__file__)
            return library[f"{prefix}_get_num_threads"], library[f"{prefix}_set_num_threads"]
    return None


@contextmanager
def one_thread() -> Iterator[None]:
    if (controls := thread_controls()) is None:
        yield
        return
    count, limit = controls
    with _LOCK:
        before = count()
        limit(1)
        try:
            yield
        finally:
            limit(before)
