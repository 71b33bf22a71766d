"""Reads a number and its unit as an engineer types them. What could mean two things is refused."""

import re

from reportgen.engine.units import UnitError, to_base, unit_named

_LOOKALIKES = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "\t": " ", "’": "'"})
_QUANTITY = re.compile(
    r"([+-]?) ?((?:[0-9]|[.,](?=[0-9]))(?:[0-9.,']| (?=[0-9]{3}))*)([eE][+-]?[0-9]{1,3})? *(.*)", re.DOTALL
)
_PLAIN = re.compile(r"[0-9]+\.?[0-9]*|\.[0-9]+")
_THOUSANDS = r"[1-9][0-9]{0,2}(?:%s[0-9]{3})+"
_LONGEST = 60


class QuantityError(ValueError):
    """Text is not a quantity of the kind wanted."""


def _plain_digits(digits: str) -> str:
    if _PLAIN.fullmatch(digits):
        return digits
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise QuantityError(f"'{digits}' could mean {whole} or {decimal}; write one of those")
    if re.fullmatch(r"[0-9]*,[0-9]+", digits):
        return digits.replace(",", ".")
    for group, points in ((" ", ".,"), ("'", ".,"), (",", "."), (".", ",")):
        if re.fullmatch(_THOUSANDS % re.escape(group) + f"(?:[{points}][0-9]+)?", digits):
            return digits.replace(group, "").replace(",", ".")
    raise QuantityError(f"'{digits}' is not a number; write it like 1250 or 12.5")


def split_quantity(text: str) -> tuple[str, str, str, str] | None:
    """The sign, digits, exponent and unit, if the text starts as a number does."""
    cleaned = text.translate(_LOOKALIKES).strip()
    match = _QUANTITY.fullmatch(cleaned) if len(cleaned) <= _LONGEST else None
    return (match[1], match[2], match[3] or "", match[4]) if match else None


def read_quantity(text: str, unit: str) -> float:
    """The value of `text` in base units. It must measure the same kind of thing as `unit`."""
    parts = split_quantity(text)
    if not parts:
        example = f"12.5 {unit}".strip()
        raise QuantityError(f"'{text[:_LONGEST]}' is not a number; write it like {example}")
    sign, digits, exponent, typed_unit = parts
    number = float(sign + _plain_digits(digits) + exponent)
    if not typed_unit and unit:
        raise QuantityError(f"'{text}' has no unit; write it like {text.strip()} {unit}")
    wanted = f"use {unit} or another unit of that kind" if unit else "a plain number is wanted"
    try:
        if typed_unit[:1].isdigit() and not typed_unit.startswith("1/"):
            raise UnitError(f"'{text}' is not one number")
        typed = unit_named(typed_unit)
    except UnitError as error:
        raise QuantityError(f"{error}; {wanted}") from None
    if not typed.measures_same(unit_named(unit)):
        raise QuantityError(f"{typed_unit} is the wrong kind of unit here; {wanted}")
    value = to_base(number, typed_unit) + 0.0  # adding zero turns -0 into 0
    if number and not 1e-12 <= abs(value) <= 1e24:
        raise QuantityError(f"'{text}' is too {'large' if abs(value) > 1 else 'small'} to be real; check its unit")
    return value
