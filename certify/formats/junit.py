"""Results as JUnit XML, which CI systems show."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple
from xml.etree import ElementTree

from certify.formats.wording import printable


class Case(NamedTuple):
    name: str
    seconds: float
    result: str  # "valid" passes
    message: str
    is_failure: bool  # any other result is an error and not a skip, which CI would show as green
    details: Sequence[str] = ()
    stdout: Sequence[str] = ()
    stderr: Sequence[str] = ()


def junit_xml(suite_name: str, cases: Sequence[Case]) -> str:
    failures = sum(case.is_failure for case in cases)
    root = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(
        root,
        "testsuite",
        name=suite_name,
        tests=str(len(cases)),
        failures=str(failures),
        errors=str(sum(case.result != "valid" for case in cases) - failures),
        skipped="0",
        time=f"{sum(case.seconds for case in cases):.3f}",
    )
    for case in cases:
        name, time = printable(case.name), f"{case.seconds:.3f}"
        test = ElementTree.SubElement(suite, "testcase", classname=suite_name, name=name, time=time)
        if case.result != "valid":
            tag, message = "failure" if case.is_failure else "error", printable(case.message)
            problem = ElementTree.SubElement(test, tag, type=case.result, message=message)
            problem.text = _text(case.details)
        for tag, lines in (("system-out", case.stdout), ("system-err", case.stderr)):
            if lines:
                ElementTree.SubElement(test, tag).text = _text(lines)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n'


def _text(lines: Iterable[str]) -> str:
    """XML has no way to write most control characters."""
    return "\n".join(map(printable, lines))
