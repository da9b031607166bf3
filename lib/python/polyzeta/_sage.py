"""To Sage and back, by way of SymPy, which Sage has and converts.

The functions of `polyzeta.sympy` become symbolic functions of the same names, with their tuples flattened.
"""

from __future__ import annotations

import math
from collections.abc import Callable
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
        exact = tuple(map(_exact, items))
        parts = in_sympy(exact).evalf(int(bits * math.log10(2)) + 5).as_real_imag()
        number = ComplexField(bits)(*map(str, parts))
        return number.real() if number.imag() == 0 else number

    def latex(_function: Any, *items: Any) -> Any:
        return sympy.latex(in_sympy(items))

    return function(name, evalf_func=value, print_latex_func=latex)


def _exact(number: Any) -> Any:
    """For a float, the simplest rationals that round to its parts."""
    from sage.all import QQ, SR, I

    if SR(number).is_exact():
        return number
    return QQ(SR(number).real().pyobject()) + I * QQ(SR(number).imag().pyobject())


@cache
def _gaps() -> dict[Any, Callable[..., Any]]:
    """Sage's functions for those of SymPy that it does not convert itself."""
    from sage.all import binomial, harmonic_number, hurwitz_zeta, unit_step, zeta

    return {
        sympy.harmonic: harmonic_number,
        sympy.zeta: lambda s, a=None: zeta(s) if a is None else hurwitz_zeta(s, a),
        sympy.catalan: lambda n: binomial(2 * n, n) / (n + 1),
        sympy.Heaviside: lambda x, _at_zero: unit_step(x),
    }


def converted(expression: Any) -> Any:
    from sage.all import SR, integrate, max_symbolic
    from sage.calculus.calculus import symbolic_product, symbolic_sum

    over_ranges = {sympy.Sum: symbolic_sum, sympy.Product: symbolic_product, sympy.Integral: integrate}
    if isinstance(expression, special.SpecialFunction):
        items = (converted(item) for each in expression.lists() for item in each)
        return _function_named(type(expression).__name__)(*items)
    if not expression.has(special.SpecialFunction, sympy.Max, *_gaps(), *over_ranges):
        return SR(expression._sage_())
    if expression.func in over_ranges:
        result = converted(expression.function)
        for limit in expression.limits:
            result = over_ranges[expression.func](result, *map(converted, limit), hold=True)
        return result
    arguments = [converted(argument) for argument in expression.args]
    functions = {**_gaps(), sympy.Max: max_symbolic, sympy.Pow: pow}
    if expression.is_Add or expression.is_Mul:
        return sum(arguments) if expression.is_Add else math.prod(arguments)
    if expression.func in functions:
        return functions[expression.func](*arguments)
    places = sympy.symbols(f"place:{len(arguments)}")
    return converted(expression.func(*places)).subs(dict(zip(map(converted, places), arguments, strict=True)))


def to_sage(expression: Any) -> Any:
    """Its variable is n, since N is a function there."""
    if "n" not in map(str, expression.free_symbols):
        expression = expression.xreplace({sympy.Symbol("N"): sympy.Symbol("n")})
    return converted(expression)


def _from_unknown(call: Any) -> Any:
    """For a function that Sage gave to SymPy only by its name."""
    if call.name in special.__all__:
        return _unflattened(call.name, list(call.args))
    known = {
        "unit_step": lambda x: sympy.Heaviside(x, 1),
        "hurwitz_zeta": sympy.zeta,
        "harmonic_number": sympy.harmonic,
    }
    return known[call.name](*call.args) if call.name in known else call


def _without_floats(thing: Any) -> Any:
    """Those that are exact become rationals, and any other is refused."""
    from sage.all import QQ, I
    from sage.symbolic.expression import Expression
    from sage.symbolic.expression_conversions import ExpressionTreeWalker

    class Walker(ExpressionTreeWalker):  # type: ignore[misc]
        def pyobject(self, part: Any, number: Any) -> Any:
            if not _reading.is_foreign_decimal(number) and not isinstance(number, (float, complex)):
                return part
            real, imaginary = (QQ(_reading.exact_float(x)) for x in (complex(number).real, complex(number).imag))
            return part.parent()(real + I * imaginary)

    return Walker(thing)() if isinstance(thing, Expression) else thing


def from_sage(thing: Any, beside: Formula | None, role: Role) -> Formula | None:
    if type(thing).__module__ == "sage.modular.multiple_zeta":
        with settings(syntax="sage", symbols=()):
            return _formulas.from_text(str(_reading.formula_of(str(thing))))
    if _reading.is_foreign_decimal(thing):
        return _reading.as_operand(complex(thing))
    if not hasattr(thing, "_sympy_"):
        return None
    expression = (
        _without_floats(thing)
        ._sympy_()
        .replace(lambda part: isinstance(part, sympy.core.function.AppliedUndef), _from_unknown)
    )
    return from_sympy(expression, beside, role)
