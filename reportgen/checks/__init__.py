"""Calculation types.

`framework` is what a type is made of. `builtin` holds a module for each, and `common` what they share. A code that works
a type in a wholly different way has a module of the same name under `by_code`. `own` makes a type of an engineer's YAML.
Modules are imported on first use, so a project pays only for the types it holds.
"""

from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pkgutil import iter_modules
from typing import Any

from reportgen.checks import builtin, by_code
from reportgen.checks.framework.model import CalculationType


@cache
def type_names() -> tuple[str, ...]:
    return tuple(sorted(module.name.replace("_", "-") for module in iter_modules(builtin.__path__)))


def calculation_type(name: str, code: str | None = None) -> CalculationType[Any]:
    """The type as that code works it or, where it does not, as the first code does."""
    if name not in type_names():
        raise KeyError(name)
    first: CalculationType[Any] = import_module(f"{builtin.__name__}.{name.replace('-', '_')}").TYPE
    if code is None or code in first.codes:
        return first
    return next((each for each in variants_of(name) if code in each.codes), first)


@cache
def variants_of(name: str) -> tuple[CalculationType[Any], ...]:
    modules = [f"{by_code.__name__}.{code.name}.{name.replace('-', '_')}" for code in iter_modules(by_code.__path__)]
    return calculation_type(name), *(import_module(module).TYPE for module in modules if find_spec(module))
