"""Keep the BLAS to one thread for a while.

A banded factorisation makes thousands of tiny calls, and OpenBLAS shares each among its threads.
They then mostly wait for each other, which on a busy machine takes ten times as long.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from threadpoolctl import ThreadpoolController

# The limit is the whole process's, so two threads must not restore it out of order.
_LOCK = threading.Lock()
# It finds only the libraries that are loaded by then, and searching for them is slow.
_controller = cache(ThreadpoolController)


@contextmanager
def one_thread() -> Iterator[None]:
    with _LOCK, _controller().limit(limits=1, user_api="blas"):
        yield
