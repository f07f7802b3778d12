"""All that the Python checker demands or reports, and certify-verified does not."""

# They have no certificate of their own, and --verified refuses them.
KINDS = {"treedepth-coloring", "tripod-partition"}

# Fields that no claim of Lean's rests on. It ignores them, and so all of their conditions.
# It tests every other condition of specs/format, except those on options, which it does not take.
FIELDS = {"centered-coloring": ("structure",)}
FIELDS_OF_A_PARTITION_STEP = ("witnesses", "surface")

# Facts that only Python reports, once those fields are gone.
FACTS = {"centered-coloring": {"steps", "width"}, "minor-model": {"planar"}}


def without_fields(certificate):
    """It may be malformed in any way."""
    kept = _without(certificate, FIELDS.get(str(certificate.get("kind")), ()))
    if isinstance(steps := kept.get("derivation"), list):
        kept["derivation"] = [
            _without(step, FIELDS_OF_A_PARTITION_STEP)
            if isinstance(step, dict) and step.get("rule") == "partition"
            else step
            for step in steps
        ]
    return kept


def _without(fields, keys):
    return {key: value for key, value in fields.items() if key not in keys}
