"""A type's inputs in words, for the manual and the terminal."""

from collections.abc import Iterator

from reportgen.checks.framework.fields import Number
from reportgen.checks.framework.model import FieldFacts, Inputs, field_facts
from reportgen.engine.digits import show_exactly
from reportgen.engine.units import from_base

COLUMNS = ("Key", "Meaning", "Takes", "Default")


def takes(facts: FieldFacts) -> str:
    if facts.group:
        return "the keys below"
    if facts.about and hasattr(facts.about, "describe"):
        return str(facts.about.describe())
    return ", ".join(facts.choices) or ("yes or no" if facts.holds is bool else "text")


def describe_inputs(model: type[Inputs], prefix: str = "") -> Iterator[tuple[str, str, str, str]]:
    """A row for each key, with the keys of a group after it."""
    for key, facts in field_facts(model).items():
        field, about = model.model_fields[key], facts.about
        default = "required" if field.is_required() else _default(field.get_default(call_default_factory=True), about)
        yield prefix + key, about.title if about else "", "a list, each: " * facts.is_list + takes(facts), default
        if facts.group:
            yield from describe_inputs(facts.group, f"{prefix}{key} > ")


def skeleton(model: type[Inputs]) -> Iterator[str]:
    """The required keys as YAML, with no values."""
    for key, meaning, kind, default in describe_inputs(model):
        if default == "required" and " > " not in key:
            yield f"{key}:   # {'; '.join(filter(None, (meaning, kind)))}"


def _default(value: object, about: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(about, Number) and isinstance(value, int | float):
        return f"{show_exactly(from_base(value, about.unit))} {about.unit}".strip()
    return "" if value is None or isinstance(value, list | tuple | Inputs) else str(value)
