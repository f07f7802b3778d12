"""What is settled about a picture before any work."""

import os
from collections.abc import Iterable
from importlib import import_module

from certify.formats.errors import InputError
from certify.formats.output import check_destinations

DEFAULT_SIZE = 100
LARGEST_SIZE = 500  # a layout's time is cubic


def check_picture(path: str, inputs: Iterable[str | None]) -> None:
    picture_format(path)
    check_destinations([path], inputs)
    # Threads would change the rounding, and so the layout. A notebook's backend may be missing.
    os.environ.update(OPENBLAS_NUM_THREADS="1", MPLBACKEND="agg")
    for library in ("matplotlib", "scipy"):
        try:
            import_module(library)
        except ImportError:
            cause = f'pictures need {library}; run pip install ".[draw]" in the project\'s folder'
            raise InputError(cause) from None


def picture_format(path: str) -> str:
    if not path.lower().endswith((".svg", ".png")):
        raise InputError("a picture's name must end in .svg or .png", path)
    return path[-3:].lower()
