"""Values for names, and what they do to the N from which a formula holds."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING

from . import _formulas, _reading
from ._settings import in_force, settings
from ._value import PLAIN, Origin, Value
from .errors import InputError, note

if TYPE_CHECKING:
    from ._formulas import Formula

    # A text is read in the place of its name.
    Values = Mapping[str, Formula | str]


def _start_of(thing: object) -> int:
    return thing._origin.start if isinstance(thing, Value) else 0


def refuse_before_start(formula: object, point: str | None) -> None:
    """Between the integers and below 0 a formula is continued, so it has no start there."""
    start = _start_of(formula)
    if start and point and re.fullmatch(r"\d{1,18}(\.0*)?", point.strip()) and float(point) < start:
        raise InputError(f"this formula holds only for N >= {start}; evaluate what it came from")


def warn_of_late_start(formula: object) -> None:
    """For a function that takes the first terms of a sequence too."""
    if (start := _start_of(formula)) > 1:
        note(f"the formula that was passed holds only for N >= {start}, but it is taken as it stands")


def values_in_force(formula: Formula | None = None) -> Values:
    """Those of the settings, by the names that their symbols have in this formula."""
    given = in_force().options.get("values")
    if not given:
        return {}
    if not hasattr(given, "items"):
        raise TypeError(f"the values are a dict such as {{'nf': 4}}, not {type(given).__name__}")
    renamed = {} if formula is None else {str(symbol): name for name, symbol in formula._origin.aliases.items()}
    values: dict[str, Formula | str] = {}
    for key, value in given.items():
        name = renamed.get(str(key), str(key))
        if not name.isidentifier() and not name.endswith("]"):
            raise InputError(f"only a name can have a value, and {name!r} is none")
        with settings(values={}):
            values[name] = value if isinstance(value, str) else _reading.formula_of(value, "", formula)
    for name, own in values.items():
        if not isinstance(own, str) and (others := own.symbols & values.keys() - {name}):
            raise InputError(
                f"the value of {name} has {min(others)}, which has a value too; give them one at a time"
            )
    return values


def assignments(values: Values) -> tuple[tuple[str, ...], Origin]:
    """Each as `name=text`, and what they bring with them."""
    origin = PLAIN
    for value in values.values():
        origin = origin if isinstance(value, str) else origin.joined(value._origin)
    return tuple(f"{name}={value}" for name, value in values.items()), origin


def with_values(formula: Formula, values: Values) -> Formula:
    """It is read anew, and nothing is computed."""
    texts, brought = assignments(values)
    own = formula._origin
    point = values.get("N", values.get("n"))
    remaining = Origin(
        own.assumptions,
        own.symbols.difference(values),
        {name: symbol for name, symbol in own.aliases.items() if name not in values or name not in own.symbols},
        own.start if point is None or not own.start else _start_after(formula, point),
    )
    origin = remaining.joined(brought)
    return _formulas.expression_of(str(formula), _reading.read_back(str(formula), origin.symbols, texts), origin)


def _start_after(formula: Formula, point: Formula | str) -> int:
    """That of the formula at this point in place of N: at a number, or at some a*N + b."""
    with settings(values={}):
        point = _reading.formula_of(point)
        first, second, third = (_reading.as_rational(point(n)) for n in range(3))
    if first is None or second is None or first == second:
        refuse_before_start(formula, None if first is None else str(first))
        return 0
    if second < first or third != 2 * second - first:
        raise InputError(
            f"this formula holds only for N >= {formula.valid_from}, so N can become only some a*N + b"
        )
    return max(0, -((first - formula.valid_from) // (second - first)))


def in_variable_of(formula: Formula, other: Formula) -> Formula:
    """With the variable of the other in place of a free symbol that is called the same."""
    own, theirs = formula._origin, other._origin
    variables = {
        str(theirs.aliases[name]): name for name in "Nzx" if name in theirs.aliases.keys() - theirs.symbols
    }
    if not variables and not own.symbols.isdisjoint("zx") and other._variable() in ("z", "x"):
        variables = {other._variable(): other._variable()}
    for name in own.symbols:
        variable = variables.get(str(own.aliases.get(name, name)))
        if variable is None or name not in formula.symbols:
            continue
        aliases = {variable if each == name else each: symbol for each, symbol in own.aliases.items()}
        origin = own._replace(symbols=own.symbols - {name}, aliases=aliases)
        expression = _reading.read_back(
            str(formula), origin.symbols, () if name == variable else (f"{name}={variable}",)
        )
        text = str(_formulas.expression_of(str(formula), expression))
        return _formulas.from_text(text, origin, may_compute=not isinstance(formula, _formulas.Expression))
    return formula
