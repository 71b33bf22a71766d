"""The calculation types that a project can name."""

from collections.abc import Collection
from functools import cache
from typing import Any

from reportgen.checks import calculation_type, type_names, variants_of
from reportgen.checks.common.model import CalculationType, FieldFacts, field_facts


def type_name(typed: str) -> str:
    return typed.strip().lower().replace("_", "-").replace(" ", "-")


@cache
def _fields(variants: tuple[CalculationType[Any], ...]) -> dict[str, FieldFacts]:
    return {key: facts for variant in reversed(variants) for key, facts in field_facts(variant.inputs).items()}


class Types:
    def names(self) -> tuple[str, ...]:
        return type_names()

    def named(self, typed: str, code: str | None = None) -> CalculationType[Any] | None:
        return calculation_type(type_name(typed), code) if type_name(typed) in type_names() else None

    def _variants(self, typed: str) -> tuple[CalculationType[Any], ...]:
        return variants_of(type_name(typed)) if type_name(typed) in type_names() else ()

    def codes(self, typed: str) -> list[str]:
        return [code for variant in self._variants(typed) for code in variant.codes]

    def fields(self, typed: str) -> dict[str, FieldFacts] | None:
        """The inputs that the type takes under any code."""
        return _fields(variants) if (variants := self._variants(typed)) else None

    def keys_among(self, wanted: Collection[str]) -> set[str]:
        """The keys of as many types as it takes to find those wanted, since loading them all is slow."""
        known: set[str] = set()
        for name in self.names():
            known |= set(self.fields(name) or ())
            if known >= set(wanted):
                break
        return known
