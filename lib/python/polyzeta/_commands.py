"""The functions that stand for the commands of the same names.

Each takes a value, a text in any notation, or an expression of SymPy or Sage; and the keywords of `settings`.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from . import _reading, _substitution
from ._engine import compute
from ._expansions import Expansion, expanded, whole_of
from ._formulas import Expression, Formula, expression_of
from ._numbers import Number
from ._settings import Options, settings
from .errors import give

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._reading import FormulaLike
    from ._value import Check, Printed


def parse(formula: FormulaLike, **options: Unpack[Options]) -> Expression:
    r"""Reads a formula, and computes nothing.

    >>> pz.parse(r"\sum_{n\ge1} \frac{H_n}{n^2}")
    sum(H(1; n)/n^2, n=1..inf)
    """
    with settings(**options):
        read = _reading.as_formula(formula, "")
    text, expression = read._read()
    give(expression.notes())
    return expression_of(text, expression, read._origin)


def reduce(
    formula: FormulaLike, *, sums: str = "strict", parity: str | None = None, **options: Unpack[Options]
) -> Formula:
    """The exact normal form: constants in the basis, and sums, integrals and recurrences in closed form.

    `sums` is 'strict', 'non-strict' or 'lyndon'. With the `parity` 'even' or 'odd', (-1)^N gets its value.

    >>> pz.reduce(pz.zeta(2, 1))
    zeta(3)
    >>> pz.reduce("integrate(x*log(sin(x)), x=0..pi/2)", basis="customary")
    -1/8*pi^2*log(2) + 7/16*zeta(3)
    >>> pz.reduce("c(n) = n - 1 + 2/n*sum(c(k), k=0..n-1); c(0) = 0")
    (2*N + 2)*H(1) - 4*N
    """
    result: Formula = compute("reduce", formula, "", options, sums, parity)
    return result


def expand(
    formula: FormulaLike,
    order: int = 2,
    *,
    at: FormulaLike | None = None,
    scale: str = "log",
    method: str = "euler-maclaurin",
    digits: int | None = None,
    bound: int | None = None,
    parity: str | None = None,
    **options: Unpack[Options],
) -> Expansion:
    """The expansion for large N, with every term through 1/N^order; or that `at` a value of N, z or x.

    `scale` is 'log', 'shifted' or 'harmonic', for powers of log N, of log N + gamma or of H(1). With `digits` the
    coefficients are decimals. `bound` asks for a proved constant in the remainder, for every N from that one on.

    >>> pz.expand("sum(H_k/k^2, k=1..N)", order=1)
    2*zeta(3) - (log(N) + gamma + 1)/N + O(log(N)/N^2)
    >>> pz.expand(pz.H(1), order=1, bound=10).bound
    0.0834
    >>> pz.expand(pz.Li(2), order=1, at=1)
    zeta(2) + (log(1 - z) - 1)*(1 - z) + O(log(1 - z)*(1 - z)^2)
    """
    if not options:
        return expanded(formula, order, at, scale, method, digits, bound, parity)
    with settings(**options):
        return expanded(formula, order, at, scale, method, digits, bound, parity)


def constant(
    formula: FormulaLike, *, scale: str = "log", digits: int | None = None, **options: Unpack[Options]
) -> Any:
    """The constant term of the expansion: a `Constant`; or with `digits`, or if it has no name, a `Number`.

    >>> pz.constant(pz.H(1, 2))
    gamma*zeta(2) - 2*zeta(3)
    """
    return compute("constant", whole_of(formula), "N", options, scale, digits)


def evaluate(
    formula: FormulaLike,
    digits: int = 30,
    *,
    at: FormulaLike | None = None,
    parity: str | None = None,
    **options: Unpack[Options],
) -> Number:
    """A decimal of which every digit is right.

    `at` is the value of N, z or x. Away from the integers, a sum with signs needs the `parity` of the N from which
    it is continued.

    >>> pz.evaluate("zeta(3,1)", digits=20)
    0.27058080842778454788
    >>> pz.evaluate(pz.S(2, 1), 10, at=1.5 + 10j)
    2.199080271 + 0.3495784728*I
    """
    point = None if at is None else _reading.point_text(at)
    _substitution.refuse_before_start(formula, point)
    number: Number = compute("evaluate", formula, "", options, digits, point, parity)
    return number if at is None else _reading.with_assumptions_of(at, number)


def identify(
    number: FormulaLike | Number,
    weight: int = 4,
    *,
    level: int = 1,
    constants: FormulaLike | Iterable[FormulaLike] = (),
    digits: int | None = None,
    **options: Unpack[Options],
) -> Formula | None:
    """A conjectured closed form for a decimal or a formula; or None, with warnings that say what is excluded.

    The form has at most this `weight` in the values at the roots of unity of the order `level`, and may have the
    further `constants`. The decimal may be a text, a `Number`, or a float of Python, mpmath, SymPy or Sage.

    >>> form = pz.identify("0.27058080842778454787900092413529")
    >>> form, form.assumptions
    (1/10*zeta(2)^2, frozenset({'conjectured'}))
    """
    is_list = isinstance(constants, Iterable) and not isinstance(constants, str)
    further: list[Any] = list(constants) if is_list else [constants]  # type: ignore[arg-type]
    texts = [each if isinstance(each, str) else str(_reading.formula_of(each)) for each in further]
    form: Formula | None = compute("identify", _digits_of(number), "", options, weight, level, texts, digits)
    if form is not None:
        for given in (number, *further):
            _reading.with_assumptions_of(given, form)
    return form


def _digits_of(number: Any) -> FormulaLike:
    """A binary float gives the digits that its precision makes sure of."""
    if isinstance(number, float):
        return f"{number:.14e}"
    if isinstance(number, complex):
        return f"{number.real:.14e} + ({number.imag:.14e})*I"
    if hasattr(number, "_mpf_") and hasattr(number, "context"):
        return str(number.context.nstr(number, number.context.dps, strip_zeros=False))
    if hasattr(number, "_mpc_") and hasattr(number, "context"):
        return f"{_digits_of(number.real)} + ({_digits_of(number.imag)})*I"
    if isinstance(number, Number) or _reading.is_foreign_decimal(number):
        return str(number)
    return number


def check(formula: FormulaLike, order: int = 2, *, scale: str = "log", **options: Unpack[Options]) -> Check:
    """Compares each closed form, reduction and expansion in a formula with independent numbers.

    >>> bool(pz.check("sum(H_k^2/k^2, k=1..N)"))
    True
    """
    result: Check = compute("check", whole_of(formula), "", options, order, scale)
    return result


def coaction(constant: FormulaLike, **options: Unpack[Options]) -> Printed:
    """The derivatives of a constant, and its image in the words of the primitives."""
    result: Printed = compute("coaction", constant, "", options)
    return result
