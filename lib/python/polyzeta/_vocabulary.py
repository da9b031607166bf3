"""The names from which formulas are built. None of these functions reduces anything.

The first index carries the largest variable, and an index -s stands for (-1)^n/n^s.
"""

from __future__ import annotations

from collections.abc import Iterable
from operator import index
from typing import TYPE_CHECKING, Any, SupportsIndex

from . import _engine, _native, _reading
from ._arithmetic import filled
from ._formulas import Constant, Formula, from_text
from ._value import Origin
from .errors import InputError, note

if TYPE_CHECKING:
    from ._reading import FormulaLike, Role


def _indices(given: tuple[Any, ...]) -> tuple[SupportsIndex, ...]:
    """They may also come as one list."""
    return tuple(given[0]) if len(given) == 1 and hasattr(given[0], "__len__") else given


def _call(name: str, indices: tuple[Any, ...], *lists: Iterable[FormulaLike], role: Role = "") -> Formula:
    """name(indices; first list; second list)"""
    operands = [[_argument(item, role) for item in each] for each in lists]
    parts = [",".join(str(index(each)) for each in _indices(indices))] if indices else []
    parts += (",".join("{}" for _ in each) for each in operands)
    return filled(f"{name}({'; '.join(parts)})", *(operand for each in operands for operand in each))


def _argument(given: FormulaLike, role: Role) -> Formula:
    formula = _reading.formula_of(given, role)
    return formula if formula is given else from_text(str(formula), formula._origin)


def _several(given: FormulaLike | Iterable[FormulaLike]) -> Iterable[Any]:
    return given if isinstance(given, (list, tuple)) else [given]


def zeta(*indices: SupportsIndex | Iterable[SupportsIndex]) -> Constant:
    """The polyzeta: the sum of 1/(n1^s1 ... nr^sr) over n1 > ... > nr >= 1.

    Sage's `Multizeta` has its indices the other way round.

    >>> pz.zeta(3, 1), pz.reduce(pz.zeta(-2, 1))
    (zeta(3,1), 1/8*zeta(3))
    """
    own = _indices(indices)
    value = Constant._of(_native.polyzeta(own, "strict"))
    if len(own) == 1 and index(own[0]) < 0:
        note(f"{value} is an alternating sum, not a value of Riemann's function", is_warning=True)
    return value


def zetastar(*indices: SupportsIndex | Iterable[SupportsIndex]) -> Constant:
    """The same over n1 >= ... >= nr >= 1.

    >>> pz.reduce(pz.zetastar(2, 1))
    2*zeta(3)
    """
    return Constant._of(_native.polyzeta(_indices(indices), "non-strict"))


def _sum(
    name: str, indices: tuple[Any, ...], bases: Iterable[FormulaLike] | None, upto: FormulaLike | None
) -> Formula:
    if bases is None and upto is None:
        plain: Formula = _engine.value_of(
            _native.harmonic_sum(_indices(indices), "strict" if name == "H" else "non-strict")
        )
        return plain
    limit = ["N" if upto is None else upto]
    return _call(name, indices, *([limit] if bases is None else [bases, limit]), role="N")


def H(
    *indices: SupportsIndex | Iterable[SupportsIndex],
    bases: Iterable[FormulaLike] | None = None,
    upto: FormulaLike | None = None,
) -> Formula:
    """The strict harmonic sum: that of 1/(n1^s1 ... nr^sr) over N >= n1 > ... > nr >= 1.

    `upto` takes the place of N. With `bases`, each 1/n^s becomes x^n/n^s.

    >>> pz.H(1, 2), pz.H(1, upto=2 * pz.N), pz.H(2, bases=[Fraction(1, 2)])
    (H(1,2), H(1; 2*N), H(2; 1/2; N))
    """
    return _sum("H", indices, bases, upto)


def S(
    *indices: SupportsIndex | Iterable[SupportsIndex],
    bases: Iterable[FormulaLike] | None = None,
    upto: FormulaLike | None = None,
) -> Formula:
    """The same as `H`, over N >= n1 >= ... >= nr >= 1.

    >>> pz.reduce(pz.S(2, 1))
    H(3) + H(2,1)
    """
    return _sum("S", indices, bases, upto)


def Li(*indices: SupportsIndex | Iterable[SupportsIndex], at: FormulaLike | Iterable[FormulaLike] = "z") -> Formula:
    """The polylogarithm `at` one argument, which goes with the first index, or at one for each.

    >>> pz.Li(2, 1), pz.Li(4, at=Fraction(1, 2)), pz.Li(2, 1, at=[pz.I, -1])
    (Li(2,1; z), Li(4; 1/2), Li(2,-1; I))
    """
    if not _indices(indices):
        raise InputError("a polylogarithm needs an index")
    return _call("Li", indices, _several(at), role="z")


def HPL(*indices: SupportsIndex | Iterable[SupportsIndex], at: FormulaLike = "x") -> Formula:
    """The harmonic polylogarithm.

    >>> pz.HPL(1, 0)
    HPL(1,0; x)
    """
    return _call("HPL", indices, [at], role="x")


def G(*letters: FormulaLike, at: FormulaLike = "z") -> Formula:
    """Goncharov's iterated integral.

    >>> pz.G(0, 1)
    -Li(2; z)
    """
    return _call("G", (), letters, [at], role="z")


def log(argument: FormulaLike) -> Formula:
    """The principal logarithm.

    >>> pz.log(12), pz.log(pz.N)
    (2*log(2) + log(3), log(N))
    """
    return _call("log", (), [argument])


def sqrt(argument: FormulaLike) -> Formula:
    """The principal square root.

    >>> pz.sqrt(8)
    2*sqrt(2)
    """
    return _call("sqrt", (), [argument])


def symbols(names: str) -> tuple[Formula, ...]:
    """Free symbols, by their names with commas or spaces between them.

    >>> cf, nf = pz.symbols("cf nf")
    >>> pz.reduce(cf * pz.zeta(2, 1) + nf)
    cf*zeta(3) + nf
    """
    listed = names.replace(",", " ").split()
    for name in listed:
        if not _reading.reads_as_symbol(name):
            raise InputError(f"{name} cannot be a symbol: it is no name, or has a meaning of its own")
    return tuple(from_text(name, Origin(symbols=frozenset([name]))) for name in listed)
