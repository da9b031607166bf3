"""To Sage and back, by way of SymPy, which Sage has and converts.

The functions of `polyzeta.sympy` become symbolic functions of the same names, with their tuples flattened.
"""

from __future__ import annotations

import math
from functools import cache
from typing import TYPE_CHECKING, Any

import sympy

from . import _formulas, _reading
from . import sympy as special
from ._from_sympy import from_sympy
from ._settings import settings

if TYPE_CHECKING:
    from ._formulas import Formula
    from ._reading import Role


def _unflattened(name: str, items: list[Any]) -> Any:
    kind = getattr(special, name)
    if not any(kind.shape):
        return kind(*items)
    length = (len(items) - kind.shape.count(False)) // kind.shape.count(True)
    rest = iter(items)
    return kind(*([next(rest) for _ in range(length)] if is_tuple else next(rest) for is_tuple in kind.shape))


@cache
def _function_named(name: str) -> Any:
    from sage.all import SR, ComplexField
    from sage.symbolic.function_factory import function

    def in_sympy(items: tuple[Any, ...]) -> Any:
        return _unflattened(name, [SR(item)._sympy_() for item in items])

    def value(_function: Any, *items: Any, parent: Any = None, algorithm: Any = None) -> Any:
        bits = parent.precision() if hasattr(parent, "precision") else 53
        # A numerical evaluation passes even the indices as floats.
        exact = tuple(SR(item) if SR(item).is_exact() else _exact(SR(item).pyobject()) for item in items)
        parts = in_sympy(exact).evalf(int(bits * math.log10(2)) + 5).as_real_imag()
        number = ComplexField(bits)(*map(str, parts))
        return number.real() if number.imag() == 0 else number

    def latex(_function: Any, *items: Any) -> Any:
        return sympy.latex(in_sympy(items))

    return function(name, evalf_func=value, print_latex_func=latex)


def _exact(number: Any) -> Any:
    from sage.all import CC, I

    number = number if hasattr(number, "prec") else CC(number)
    return number.real().exact_rational() + I * number.imag().exact_rational()


def applied(call: special.SpecialFunction) -> Any:
    return _function_named(type(call).__name__)(*(item._sage_() for each in call.lists() for item in each))


def to_sage(expression: Any) -> Any:
    """Its variable is n, since N is a function there."""
    from sage.all import SR

    if "n" not in map(str, expression.free_symbols):
        expression = expression.xreplace({sympy.Symbol("N"): sympy.Symbol("n")})
    return SR(expression._sage_())


def from_sage(thing: Any, beside: Formula | None, role: Role) -> Formula | None:
    if type(thing).__module__ == "sage.modular.multiple_zeta":
        with settings(syntax="sage", symbols=()):
            return _formulas.from_text(str(_reading.formula_of(str(thing))))
    if not hasattr(thing, "_sympy_"):
        return None
    expression = thing._sympy_().replace(
        lambda part: isinstance(part, sympy.core.function.AppliedUndef) and part.name in special.__all__,
        lambda call: _unflattened(call.name, list(call.args)),
    )
    return from_sympy(expression, beside, role)
