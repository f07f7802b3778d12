"""Parsing the command line. click would take longer to import than a small file takes to check."""

import argparse
from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any, NoReturn

from certify.formats.errors import InputError
from certify.options import OPTIONS, Options, flag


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
        self.groups: dict[str, Any] = {}

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see --help)")

    def add_options(self, names: Iterable[str], **changes: Mapping[str, Any]) -> None:
        """Options of a check, by their Python names. `changes` has argparse's keywords for some."""
        for name in names:
            option = OPTIONS[name]
            if option.group not in self.groups:
                self.groups[option.group] = self.add_argument_group(option.group)
            keywords: dict[str, Any] = {"action": "store_true"}
            if option.metavar is not None:
                keywords = {"type": option.parse, "choices": option.choices}
                keywords |= {"metavar": option.metavar, "default": Options._field_defaults[name]}
            keywords |= {"action": "append"} if option.is_repeated else {}
            keywords |= {"help": option.help, **changes.get(name, {})}
            self.groups[option.group].add_argument(flag(name), **keywords)

    def add_json_option(self) -> None:
        self.add_argument("--json", action="store_true", help="print one JSON object")
