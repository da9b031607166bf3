"""The operators of formulas.

Where both operands of an operator lie in one ring, the library does the operation. Otherwise it is written as a
text, which the library puts into a ring if it can, and which stays an `Expression` if not.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from . import _engine, _formulas, _native, _reading, _substitution
from ._value import PLAIN
from .errors import DivisionByZeroError, InputError

if TYPE_CHECKING:
    from ._formulas import Formula
    from ._reading import Operand

_RING_OPERATIONS: dict[str, Callable[[_native.Result, _native.Result], _native._Outcome | None]] = {
    "+": _native.add,
    "-": _native.subtract,
    "*": _native.multiply,
    "/": _native.divide,
    "^": _native.power,
}


def operators(sign: str) -> tuple[Callable[[Formula, Operand], Formula], Callable[[Formula, Operand], Formula]]:
    def forward(self: Formula, other: Operand) -> Formula:
        operand = other if isinstance(other, _formulas.Formula) else _reading.as_operand(other, self)
        return NotImplemented if operand is None else combined(self, sign, operand)

    def backward(self: Formula, other: Operand) -> Formula:
        operand = _reading.as_operand(other, self)
        return NotImplemented if operand is None else combined(operand, sign, self)

    return forward, backward


def filled(template: str, *operands: Formula) -> Formula:
    """The formula whose text is the template, with those of the operands in its braces."""
    origin = PLAIN
    recurrences: dict[str, str] = {}
    texts = []
    for operand in operands:
        origin = origin.joined(operand._origin)
        *statements, text = _reading.statements_of(operand)
        texts.append(text)
        own = {statement.partition(" = ")[0]: statement for statement in statements}
        names = {left.partition("(")[0] for left in own}
        earlier = {left: recurrences[left] for left in recurrences if left.partition("(")[0] in names}
        if not earlier.items() <= own.items():
            raise InputError("these formulas define sequences of the same name in different ways; rename one")
        recurrences.update(own)
    may_compute = not any(isinstance(operand, _formulas.Expression) for operand in operands)
    return _formulas.from_text("; ".join([*recurrences.values(), template.format(*texts)]), origin, may_compute)


def combined(a: Formula, sign: str, b: Formula) -> Formula:
    if a._origin.symbols or b._origin.symbols:
        a, b = _substitution.in_variable_of(a, b), _substitution.in_variable_of(b, a)
    origin = a._origin.joined(b._origin)
    x, y = a._printer or a._result(), b._printer or b._result()
    outcome = None
    # In a ring of functions, a free symbol could not be told from the variable of its name.
    if type(x) is type(y) is _native.Result and (origin is PLAIN or origin.symbols.isdisjoint("xz")):
        outcome = _RING_OPERATIONS[sign](x, y)
    if outcome is None:
        if sign == "/" and not b:
            raise DivisionByZeroError("division by zero")
        if {a._variable(), b._variable()} == {"x", "z"}:
            raise InputError("one of these is a function of x and the other of z; f(pz.z) puts z for x")
        return filled(f"({{}}){sign}({{}})", a, b)
    formula: Formula = _engine.value_of(outcome, origin)
    return formula
