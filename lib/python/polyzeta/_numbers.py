"""Decimals."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from . import _engine, _native, _reading, _substitution
from ._value import Value

if TYPE_CHECKING:
    import decimal

    import sympy

    from ._formulas import Formula

_BOUND = re.compile(r" \+/- [0-9.e-]+")
# Digits beyond mpmath's, so that its own rounding decides its last bit.
_GUARD_DIGITS = 5


def _with_floats(operation: Callable[[Any, Any], Any]) -> tuple[Callable[[Number, complex], Any], ...]:
    """Beside a float it becomes one, as a `Fraction` does. Any other operand would lose digits unnoticed."""

    def rounded(number: Number, other: object) -> complex:
        if not isinstance(other, (float, complex)):
            raise TypeError("a Number has no arithmetic: evaluate the whole formula, or use float() or to_mpmath()")
        return float(number) if number.is_real else complex(number)

    return (lambda a, b: operation(rounded(a, b), b)), (lambda a, b: operation(b, rounded(a, b)))


def _comparison(operation: Callable[[Any, Any], bool]) -> Callable[[Number, Any], bool]:
    def compare(a: Number, b: Any) -> bool:
        if hasattr(b, "_mpf_"):
            return bool(operation(a.to_mpmath(), b))
        return operation(a.to_decimal(), b.to_decimal() if isinstance(b, Number) else b)

    return compare


class Number(Value):
    """A real or complex decimal, rounded to nearest. With free symbols, it has one for each of their monomials.

    It compares as the decimal that it shows.

    >>> x = pz.evaluate("zeta(3)", digits=20)
    >>> x, float(x), f"{x:.5f}", 1 < x < 2
    (1.2020569031595942854, 1.2020569031595942, '1.20206', True)
    """

    __slots__ = ()

    def _fields(self) -> Any:
        import json

        fields = json.loads(self._print("json"))
        if fields["type"] != "number":
            raise TypeError("this is no single number, since it has free symbols; give them values with values=")
        return fields

    def _parts(self) -> tuple[str, str]:
        fields = self._fields()
        return _BOUND.sub("", fields["real"]), _BOUND.sub("", fields["imaginary"])

    @property
    def is_real(self) -> bool:
        """Whether its imaginary part is exactly 0."""
        return bool(self._fields()["imaginary"] == "0")

    @property
    def is_rounded(self) -> bool:
        """False if it is only a bound, such as `0 +/- 2e-350`. It then converts to the middle of that."""
        return _BOUND.search(str(self)) is None

    def to_decimal(self) -> decimal.Decimal:
        """With all its digits. Raises `TypeError` unless it is real."""
        from decimal import Decimal

        if not self.is_real:
            raise TypeError("this number is not real; complex() and to_mpmath() take it")
        return Decimal(self._parts()[0])

    def to_mpmath(self) -> Any:
        """An `mpf` or an `mpc` with all its digits, whatever mpmath's working precision."""
        import mpmath

        parts = self._parts()
        with mpmath.workdps(max(mpmath.mp.dps, *map(len, parts))):
            real, imaginary = (_mpf_of(part) for part in parts)
            return real if self.is_real else mpmath.mpc(real, imaginary)

    def to_sympy(self) -> sympy.Expr:
        """In SymPy's floats."""
        from sympy import I

        from ._to_sympy import float_of, to_sympy

        if not self._origin.symbols:
            real, imaginary = map(float_of, self._parts())
            return real if self.is_real else real + imaginary * I
        return to_sympy(
            _reading.read_back(_BOUND.sub("", str(self)), self._origin.symbols), self._origin, None, True
        )

    def to_sage(self) -> Any:
        """In Sage's real or complex field of its precision."""
        from ._sage import to_sage

        number = to_sage(self.to_sympy())
        return number.pyobject() if hasattr(number, "is_numeric") and number.is_numeric() else number

    def _sympy_(self) -> sympy.Expr:
        return self.to_sympy()

    def _mpmath_(self, precision: int, rounding: str) -> Any:
        return self.to_mpmath()

    def _as_formula(self) -> Formula:
        raise TypeError("a Number is rounded, so only identify() takes it; str() makes it an exact decimal")

    def __float__(self) -> float:
        return _finite(float(self.to_decimal()))

    def __complex__(self) -> complex:
        return complex(*(_finite(float(part)) for part in self._parts()))

    def __neg__(self) -> decimal.Decimal:
        return self.to_decimal().copy_negate()

    def __abs__(self) -> decimal.Decimal:
        return self.to_decimal().copy_abs()

    def __bool__(self) -> bool:
        return _BOUND.sub("", str(self)) != "0"

    def __format__(self, name: str) -> str:
        return self.format(name or "text") if name in ("", *_native.formats) else format(self.to_decimal(), name)

    def _key(self) -> object:
        return self.to_decimal() if self.is_rounded and "*" not in str(self) else str(self)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Number):
            return self._key() == other._key()
        return NotImplemented if isinstance(other, (str, Value)) else bool(self._key() == other)

    def __hash__(self) -> int:
        return hash(self._key())

    __lt__ = _comparison(operator.lt)
    __le__ = _comparison(operator.le)
    __gt__ = _comparison(operator.gt)
    __ge__ = _comparison(operator.ge)
    __add__, __radd__ = _with_floats(operator.add)
    __sub__, __rsub__ = _with_floats(operator.sub)
    __mul__, __rmul__ = _with_floats(operator.mul)
    __truediv__, __rtruediv__ = _with_floats(operator.truediv)


def _finite(number: float) -> float:
    if math.isinf(number):
        raise OverflowError("this number is too large for a float; to_mpmath() takes it")
    return number


def digits_and_exponent(decimal: str) -> tuple[str, int]:
    """A decimal as a signed integer times a power of 10."""
    mantissa, _, exponent = decimal.partition("e")
    whole, _, fraction = mantissa.partition(".")
    return whole + fraction, int(exponent or 0) - len(fraction)


def _mpf_of(decimal: str) -> Any:
    """Python refuses to read an integer of more than 4,300 digits, so the library does that."""
    import mpmath

    digits, exponent = digits_and_exponent(decimal)
    with mpmath.extradps(_GUARD_DIGITS):
        number = mpmath.mpf(_native.rational(digits)) * mpmath.mpf(10) ** exponent
    return +number


def at_mpmath_precision(formula: Formula, point: object, bits: int | None = None) -> Any:
    import mpmath

    bits = bits or mpmath.mp.prec
    at = None if point is None else _reading.point_text(mpmath.mpmathify(point) if type(point) is float else point)
    _substitution.refuse_before_start(formula, at)
    number: Number = _engine.compute(
        "evaluate", formula, "", {}, int(bits * math.log10(2)) + _GUARD_DIGITS, at, None
    )
    with mpmath.workprec(bits):
        return +number.to_mpmath()
