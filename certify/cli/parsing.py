"""Parsing the command line. click would take longer to import than a small file takes to check."""

import argparse
from functools import partial
from typing import NoReturn

from certify.formats.errors import InputError
from certify.formats.graphs.files import GRAPH_FORMATS


class Parser(argparse.ArgumentParser):
    def __init__(
        self, command: str, usage: str, description: str, epilog: str | None = None
    ) -> None:
        # With a fixed width, argparse does not import shutil.
        formatter = partial(argparse.RawDescriptionHelpFormatter, width=100)
        super().__init__(
            f"certify {command}",
            f"%(prog)s [options] {usage}",
            description,
            epilog,
            formatter_class=formatter,
            allow_abbrev=False,
        )

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see --help)")

    def add_reading_options(self) -> None:
        add = self.add_argument_group("reading").add_argument
        add(
            "--format",
            choices=GRAPH_FORMATS,
            metavar="FORMAT",
            help="of GRAPH: %(choices)s. Default: detected from its name and content",
        )
        add("--strict", action="store_true", help="refuse what a format's own text does not allow")
        add("--limit-bytes", type=int, metavar="N", help="of a file, after decompression")
        add("--limit-vertices", type=int, metavar="N", help="that a header may announce")
        add("--limit-work", type=int, metavar="N", help="steps for a certificate's evidence")
        self.add_argument("--json", action="store_true", help="print one JSON object")
