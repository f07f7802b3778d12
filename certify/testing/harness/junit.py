"""A run as JUnit XML, with a test case for each graph."""

from collections.abc import Iterable
from xml.etree import ElementTree

from certify.formats.wording import printable
from certify.testing.harness.campaign import Campaign

_OUTPUT_BYTES = 10_000


def junit_xml(campaign: Campaign, suite_name: str, details: Iterable[str]) -> str:
    """An undecided call is an error and not a skip, which CI would show as green."""
    root = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(
        root,
        "testsuite",
        name=suite_name,
        tests=str(len(campaign.calls)),
        failures=str(int(campaign.failure is not None)),
        errors=str(campaign.count("undecided")),
        skipped="0",
        time=f"{sum(call.seconds for call in campaign.calls):.3f}",
    )
    for call in campaign.calls:
        name, time = printable(call.name), f"{call.seconds:.3f}"
        case = ElementTree.SubElement(suite, "testcase", classname=suite_name, name=name, time=time)
        if call.result == "undecided":
            ElementTree.SubElement(case, "error", type="undecided", message=printable(call.message))
    if campaign.failure is not None:
        case, outcome = suite[-1], campaign.failure.outcome
        message = printable(outcome.message)
        failure = ElementTree.SubElement(case, "failure", type=outcome.result, message=message)
        failure.text = _text(details)
        for tag, output in (("system-out", outcome.answer), ("system-err", outcome.run.stderr)):
            tail = output[-_OUTPUT_BYTES:].decode(errors="backslashreplace")
            ElementTree.SubElement(case, tag).text = _text(tail.split("\n"))
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n'


def _text(lines: Iterable[str]) -> str:
    """XML has no way to write most control characters."""
    return "\n".join(map(printable, lines))
