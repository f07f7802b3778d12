"""The way of one answer: read it, choose its kind, prove it, apply the bounds, report."""

import os
from typing import Any, NamedTuple

from certify.bounds import check_bounds, notes_on_bounds
from certify.core.outcome import Rejection, Undecided
from certify.finding import Fault, Finding, Interval, Proved
from certify.formats.answers.detection import KIND_OF_FORM, detect_answer
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import reading_under
from certify.formats.text import Binary, read_bytes
from certify.formats.wording import excerpt
from certify.kinds import KINDS, Kind, kind_named
from certify.options import CLAIM, OPTIONS, UNLIMITED, Options, flag
from certify.question import Question, is_path, numbered_as, pose, require_one_standard_input

STOPS = (Fault, Rejection, Undecided)  # the ways in which a check ends without accepting


class Answer(NamedTuple):
    """An answer whose form and kind are known."""

    kind: Kind
    form: str
    source: str
    content: Any  # a certificate's model, a file's bytes, or a Python object


class Checked(NamedTuple):
    finding: Finding
    question: Question  # its graph is numbered as the value is
    value: Any  # the answer as its kind has it, for drawing and converting
    proof: dict[str, Any] | None = None  # the certificate of a minimum


def examine(graph: object, answer: object, options: Options) -> Checked:
    require_one_standard_input([graph, answer, *options.files])
    with reading_under(options.policy):
        question = pose(graph, options)
        if options.proof is None:
            return decide(question, recognize(question, answer))

        from certify.formats.answers.certificates import certificate_json
        from certify.formats.output import check_destinations, write_files

        path = os.fspath(options.proof)
        inputs: list[Any] = [each for each in (graph, answer, *options.files) if is_path(each)]
        check_destinations([path], list(map(os.fspath, inputs)))
        checked = decide(question, recognize(question, answer))
    if checked.finding and checked.proof is not None:
        write_files({path: certificate_json(checked.proof)})
        return checked
    notes = [*checked.finding.notes, f"{path} is not written, since no minimum is proved"]
    return checked._replace(finding=checked.finding._replace(notes=notes))


def recognize(question: Question, given: object) -> Answer:
    """The kind is the one asked for if that takes this form, and else the form's own."""
    options, content = question.options, _read(given) if is_path(given) else given
    implied = options.implied_kind
    if isinstance(content, Binary):
        form = detect_answer(
            content, question.graph, _usual_form(options.kind), _usual_form(implied)
        )
        source = content.source
    else:
        from certify.formats.answers.objects import detect_object

        forms = () if implied is None else kind_named(implied).readers
        form = detect_object(content, question.vertices(), question.pattern, str(implied), forms)
        source = "the certificate" if form == "certificate" else "the answer"

    if form == "certificate":
        answer = certificate_answer(content, source)
    else:
        answer = Answer(kind_named(KIND_OF_FORM[form]), form, source, content)
    if implied is not None and kind_named(implied).takes(form, answer.kind.name):
        return answer._replace(kind=kind_named(implied))
    return answer


def certificate_answer(given: object, source: str) -> Answer:
    from certify.formats.answers import certificates  # pydantic is slow to load

    if isinstance(given, Binary):
        model = certificates.parse_certificate(given.text())
    else:
        model = certificates.validate_certificate(given, source)
    return Answer(kind_named(model.kind), "certificate", source, model)


def decide(question: Question, answer: Answer) -> Checked:
    """The one place that says "valid"."""
    kind, bounds, value, proof = answer.kind, question.options.bounds, None, None
    require_fit(question.options, kind, answer.source, answer.form)
    try:
        question, value = parse(question, answer)
        proved = kind.check(question, value)
        if question.options.optimal and kind.optimum is not None:
            check_bounds(
                {fact: bounds[fact] for fact in bounds if fact in proved.facts}, proved.facts
            )
            proved = kind.optimum(question, value, proved)
        if unknown := [fact for fact in bounds if fact not in proved.facts]:
            cause = f"has no fact {unknown[0]} to bound, only {', '.join(proved.facts)}"
            raise InputError(cause, answer.source)
        message = "; ".join([proved.sentence, *check_bounds(bounds, proved.facts)])
        caveats, proof = notes_on_bounds(bounds, proved.caveats), proved.certificate
        if question.options.verified:
            from certify.verified import confirm

            caveats += confirm(question, proved, _restated(question, answer, value, proved))
            message += "; confirmed by certify-verified"
        finding = Finding("valid", kind.name, message, proved.facts, proved.decider, notes=caveats)
    except STOPS as stop:
        finding = finding_of(stop, question, kind)
    graph, pattern = question.graph_as_read, question.pattern
    notes = [*graph.notes, *(pattern.notes if pattern else ()), *finding.notes]
    size = {"vertices": len(graph.lazy_names), "edges": len(graph.edges)}
    read = {"format": graph.format, **size, "answer": answer.form}
    return Checked(finding._replace(notes=notes, read=read), question, value, proof)


def parse(question: Question, answer: Answer) -> tuple[Question, Any]:
    """The answer as its kind's plain value, and the question in that value's numbering."""
    is_certificate = answer.form == "certificate"
    question.limits.allow_for(question.graph, answer.content if is_certificate else None)
    if question.options.embedding is not None:
        question = question._replace(surface=given_surface(question, question.options.embedding))
    if is_certificate:
        question = question._replace(graph=numbered_as(question.graph, answer.content.vertices))
    return question, answer.kind.readers[answer.form](question, answer.content)


def _restated(
    question: Question, answer: Answer, value: object, proved: Proved
) -> list[dict[str, Any]]:
    """The claim that was proved, as certificates."""
    if proved.certificate is not None:
        return [proved.certificate]
    if answer.kind.restate is not None and (found := answer.kind.restate(question, value, proved)):
        return [question.certificate(answer.kind.name, **fields) for fields in found]
    if answer.form != "certificate":
        cause = f"certify-verified does not cover a {answer.kind.name} in this form"
        raise InputError(f"--verified: {cause}", answer.source)
    return [answer.content.model_dump()]


def finding_of(stop: Exception, question: Question, kind: Kind) -> Finding:
    if isinstance(stop, Rejection):
        caveat = ". The witnesses are rejected; that does not show that a shorter path exists."
        stop = Fault(stop, more=caveat if stop.rule.startswith("distance-witness.") else "")
    if isinstance(stop, Fault):
        return stop.finding(kind.name, question.graph.lazy_names)
    return Finding(
        "undecided", kind.name, str(stop), stop.facts if isinstance(stop, Interval) else {}
    )


def require_fit(options: Options, kind: Kind, source: str, form: str) -> None:
    """An option that this answer cannot honor must not be passed over on the way to "valid"."""
    if options.kind not in (None, kind.name):
        raise InputError(f"is a {kind.name}, but a {options.kind} was asked for", source)
    for name in options.given:
        option = f"--decider {options.decider}" if name == "decider" else flag(name)
        if (
            name not in ("kind", "max")
            and OPTIONS[name].group == CLAIM
            and option not in kind.options
        ):
            others = " or ".join(each for each in KINDS if option in kind_named(each).options)
            raise InputError(f"is a {kind.name}; {option} applies only to a {others}", source)
    for fact in options.bounds:
        if fact not in kind.facts:
            cause = f"has no fact {excerpt(fact)}; --max takes {', '.join(kind.facts)}"
            raise InputError(f"is a {kind.name}, which {cause}", source)
    if options.verified:
        from certify.verified import find_program

        if kind.schema is not None or "certificate" not in kind.readers:
            raise InputError(f"is a {kind.name}, which certify-verified does not cover", source)
        find_program()
    if form == "certificate" and options.decomposition is not None:
        raise InputError("is a certificate, and brings its own evidence; give no other", source)


def vetted(graph: NamedGraph, answer: Answer, kinds: tuple[str, ...]) -> Checked:
    """An answer that serves as an input, and so is refused unless it is valid."""
    if (name := answer.kind.name) not in kinds:
        raise InputError(f"is a {name}, not a {' or '.join(kinds)}", answer.source)
    if not (checked := decide(pose(graph, UNLIMITED), answer)).finding:
        fault = checked.finding.message.removeprefix(f"{answer.source}: ")
        noun = "tree decomposition" if answer.form == "td" else name
        raise InputError(f"{fault}. It is no {noun} of {graph.source}.", answer.source)
    return checked


def given_surface(question: Question, given: object) -> Any:  # noqa: ANN401
    """The embedding behind --embedding. Whether it has the graph's edges is left open."""
    from certify.kinds import surface_embedding

    if not isinstance(binary := _read(given) if is_path(given) else given, Binary):
        return surface_embedding.of_object(question, given)
    if binary.source == question.graph.source:  # its edges could pass for rotations
        return surface_embedding.carried_by(question.graph)
    answer = recognize(question._replace(options=Options(kind="surface-embedding")), binary)
    if answer.form in ("rotations", "embedding"):
        return answer.kind.readers[answer.form](question, binary)
    without_surface = question.graph.replace()
    without_surface.embedding = None  # it is about to get another
    checked = vetted(without_surface, answer, ("surface-embedding", "cut-graph"))
    embedding = getattr(checked.value, "embedding", checked.value)
    return surface_embedding.moved(embedding, checked.question.graph, question.graph)


def _read(path: Any) -> Binary:  # noqa: ANN401
    # os.path.exists, unlike Path.exists, takes a name of any length.
    if isinstance(path, str) and path[:1] == "{" and '"' in path and not os.path.exists(path):  # noqa: PTH110
        raise InputError("expected a path, but got JSON text; pass it through json.loads")
    return read_bytes(path)


def _usual_form(kind: str | None) -> str | None:
    return None if kind is None else next(iter(kind_named(kind).readers))
