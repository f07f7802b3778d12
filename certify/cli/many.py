"""`certify check` on several pairs."""

from typing import Any

from certify.check import examine
from certify.cli import conventions
from certify.cli.conventions import Exit
from certify.formats.errors import InputError
from certify.options import Options
from certify.question import require_one_standard_input

# The first of these that any pair has is the outcome of all.
_OUTCOMES = {
    "invalid": Exit.INVALID,
    "unreadable": Exit.BAD_INPUT,
    "undecided": Exit.UNDECIDED,
    "valid": Exit.OK,
}


def check_many(files: list[str], options: Options, as_json: bool) -> Exit:
    pairs = list(zip(files[::2], files[1::2], strict=True))
    require_one_standard_input([*files, *options.files * len(pairs)])

    results = []
    for graph, answer in pairs:
        result = {"graph": graph, "answer": answer, **_check_pair(graph, answer, options)}
        results.append(result)
        conventions.show_notes(result.get("notes", ()))
        if not as_json:
            conventions.show(f"{answer}: {result['verdict']}: {result['message']}", {}, (), False)

    verdicts = [result["verdict"] for result in results]
    summary = {
        name: verdicts.count(name) for name in ("valid", "invalid", "undecided", "unreadable")
    }
    worst = next(name for name in _OUTCOMES if summary[name])
    message = f"{len(pairs)} pairs: " + ", ".join(f"{n} {name}" for name, n in summary.items())
    conventions.show(
        message, {"verdict": worst, "summary": summary, "results": results}, (), as_json
    )
    return _OUTCOMES[worst]


def _check_pair(graph: str, answer: str, options: Options) -> dict[str, Any]:
    try:
        return examine(graph, answer, options).finding.to_dict()
    except InputError as error:
        return {"verdict": "unreadable", "message": str(error)}
    except MemoryError:
        return {"verdict": "undecided", "message": "out of memory"}
