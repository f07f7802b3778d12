"""Certificates as JSON."""

import json
from collections import Counter
from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from certify.formats.errors import InputError
from certify.formats.text import Text
from certify.formats.wording import excerpt, printable
from certify.schema.certificates import ADAPTER, Certificate

_MOST_KEYS = 100  # far more than any object has; pydantic would make an error of each unknown one


def parse_certificate(text: Text) -> Certificate:
    objects = 0

    def unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        nonlocal objects
        objects += 1
        if len(pairs) > _MOST_KEYS:
            raise text.error(None, f"an object has {len(pairs)} keys, more than in any certificate")
        fields = dict(pairs)
        if len(fields) < len(pairs):
            [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
            raise text.error(None, f"the key {excerpt(key)} occurs twice in one object")
        return fields

    try:
        data = json.loads(text.content, object_pairs_hook=unique_keys)
    except json.JSONDecodeError as error:
        raise text.error(error.lineno, f"bad JSON at column {error.colno}: {error.msg}") from None
    except RecursionError:
        raise text.error(None, "the JSON is nested too deeply") from None
    except InputError:
        raise
    except ValueError:
        raise text.error(None, "a number in the JSON has too many digits") from None
    _require_memory(text.content, objects)
    return validate_certificate(data, text.source)


def _require_memory(content: str, objects: int) -> None:
    """Raise MemoryError if the models may not fit: out of memory, pydantic aborts or hangs."""
    needed = 1200 * objects + 80 * content.count("[") + 16 * content.count(",") + 3 * len(content)
    bytes(needed)  # only reserved, never written


def validate_certificate(data: object, source: str) -> Certificate:
    try:
        return ADAPTER.validate_python(dict(data) if isinstance(data, Mapping) else data)
    except ValidationError as error:
        faults = error.errors(include_url=False, include_input=False)
        # A misspelled field is both unknown and missing; the first shows the typo.
        fault = next((each for each in faults if each["type"] == "extra_forbidden"), faults[0])
        cause = fault["msg"].removeprefix("Value error, ")
        if fault["type"] == "union_tag_not_found":
            cause = f"the field {fault['ctx']['discriminator']} is missing"
        elif fault["type"] == "extra_forbidden":
            cause = "unknown field"
        elif fault["type"] == "union_tag_invalid":
            context = fault["ctx"]
            cause = (
                f"the field {context['discriminator']} is {excerpt(context['tag'])}, "
                f"which is none of {context['expected_tags']}"
            )
        raise InputError(printable(f"{_json_path(fault['loc'])}: {cause[:300]}"), source) from None


def certificate_json(certificate: dict[str, Any]) -> str:
    return json.dumps(certificate, separators=(",", ":")) + "\n"


def _json_path(location: tuple[int | str, ...]) -> str:
    # pydantic inserts the tag of each union: the kind at the start and after `structure`, and the
    # rule after a step's index.
    keys = list(location[1:])
    if keys[:1] == ["derivation"]:
        del keys[2:3]
    elif keys[:1] == ["structure"]:
        del keys[1:2]
    path = "".join(f"[{key}]" if isinstance(key, int) else f".{key[:40]}" for key in keys)
    return f"at {path.removeprefix('.')}" if path else "at the top level"
