"""Functions of z or x: their calculus, and the transforms between them and sums.

Each function here takes the keywords of `settings`.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from . import _engine, _reading, _substitution
from ._engine import compute
from ._formulas import Formula
from ._settings import Options, in_force, settings

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._reading import FormulaLike, Role


def _formula(method: str, formula: FormulaLike, role: Role, options: Options, *arguments: object) -> Formula:
    result: Formula = compute(method, formula, role, options, *arguments)
    return result


def derivative(function: FormulaLike, **options: Unpack[Options]) -> Formula:
    """d/dz.

    >>> pz.derivative(pz.Li(2, 1))
    Li(1,1; z)/z
    """
    return _formula("derivative", function, "z", options)


def theta(function: FormulaLike, **options: Unpack[Options]) -> Formula:
    """z d/dz.

    >>> pz.theta(pz.Li(3))
    Li(2; z)
    """
    return _formula("theta", function, "z", options)


def primitive(function: FormulaLike, **options: Unpack[Options]) -> Formula:
    """The primitive that has no term in which z is absent.

    >>> pz.primitive("log(1+z)/z")
    -Li(-2; z)
    """
    return _formula("primitive", function, "z", options)


def limit(function: FormulaLike, at: FormulaLike = 1, **options: Unpack[Options]) -> Formula:
    """The limit as z comes from the side of 0 to a surd, or to 'inf'. For one in N, see `constant`.

    >>> pz.limit("(Li(2; z) - z)/z^2", at=0)
    1/4
    """
    return _reading.with_assumptions_of(at, _formula("limit", function, "z", options, _reading.point_text(at)))


def connect(function: FormulaLike, **options: Unpack[Options]) -> Formula:
    """The same function in polylogarithms of 1 - z.

    >>> pz.connect(pz.Li(2))
    -Li(2; 1 - z) + log(1 - z)*Li(1; 1 - z) + zeta(2)
    """
    return _formula("connect", function, "z", options)


def coefficient(function: FormulaLike, **options: Unpack[Options]) -> Formula:
    """The coefficient of z^N, in harmonic sums.

    >>> pz.coefficient("Li(2; z)/(1-z)^2")
    (N + 1)*H(2) - H(1)
    """
    return _formula("coefficient", function, "z", options)


def generating_function(formula: FormulaLike, **options: Unpack[Options]) -> Formula:
    """The sum of a formula in N times z^N, from the first N from which on every term has a value.

    >>> pz.generating_function(pz.H(1))
    -Li(1; z)/(z - 1)
    """
    _substitution.warn_of_late_start(formula)
    return _formula("generating_function", formula, "N", options)


def hadamard_product(first: FormulaLike, second: FormulaLike, **options: Unpack[Options]) -> Formula:
    """The function whose coefficients are the products of theirs.

    >>> pz.hadamard_product("Li(1; z)/(1-z)", pz.Li(2))
    Li(3; z) + Li(2,1; z)
    """
    with settings(**options):
        # Each is reduced alone first, so that an error can point into its own text.
        a, b = (_formula("function", factor, "z", {}) for factor in (first, second))
        outcome = in_force().calculator().hadamard_product(a._read()[1], b._read()[1])
        product: Formula = _engine.value_of(outcome, a._origin.joined(b._origin))
        return product


def mellin(
    function: FormulaLike, *, parity: str | None = None, sums: str = "non-strict", **options: Unpack[Options]
) -> Formula:
    """The integral of x^(N-1) times a function of x from 0 to 1, for every N or for those of one `parity`.

    >>> pz.mellin("log(1-x)")
    -S(1)/N
    """
    return _formula("mellin", function, "x", options, parity, sums)


def inverse_mellin(formula: FormulaLike, *, parity: str | None = None, **options: Unpack[Options]) -> Formula:
    """The function of x whose Mellin transform is this formula.

    >>> pz.inverse_mellin(pz.S(1) / pz.N)
    HPL(1; x)
    """
    _substitution.warn_of_late_start(formula)
    return _formula("inverse_mellin", formula, "N", options, parity)
