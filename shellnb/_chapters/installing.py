"""What a notebook says when it is run where the package is missing.

The text is written into the notebook, since nothing of ours is there to say it. It never names the
package to pip, because that name on PyPI is not ours.
"""

from shellnb import __version__

WHEEL = f"shellnb-{__version__}-py3-none-any.whl"
WHEEL_PAGE = 'the book\'s page "Running the notebooks"'


def advice(repository: str = "") -> str:
    """How to install, from the address of a public repository if there is one."""
    if repository:
        steps = f"Run this in a new cell:\n%pip install git+{repository}"
    else:
        steps = (
            f"Get its file from your lecturer, or from {WHEEL_PAGE}.\n"
            "Put that beside this notebook (on Colab, upload it), and run this in a new cell:\n"
            f"%pip install {WHEEL}"
        )
    return (
        f"This kernel lacks the package shellnb, which is not on PyPI.\n{steps}\n"
        "Then restart the kernel. If you have installed it already, choose the kernel that has it."
    )


def guarded(statement: str, message: str) -> str:
    r"""An import that fails with the message.

    >>> print(guarded("import absent", "Get it.\nThen restart."))
    try:
        import absent
    except ImportError:
        raise ImportError(
            'Get it.\n'
            'Then restart.'
        ) from None
    """
    lines = "".join(f"        {line!r}\n" for line in message.splitlines(keepends=True))
    return (
        f"try:\n    {statement}\nexcept ImportError:\n"
        f"    raise ImportError(\n{lines}    ) from None"
    )
