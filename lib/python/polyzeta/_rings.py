"""The operators that words, sequences and shift operators share."""

from __future__ import annotations

from operator import index
from typing import TYPE_CHECKING, Any

from . import _reading
from ._value import Value
from .errors import DivisionByZeroError, InputError

if TYPE_CHECKING:
    from fractions import Fraction

    from typing_extensions import Self


class RingElement(Value):
    """A value of a ring over Q, whose native object has the methods add, subtract and multiply."""

    __slots__ = ()

    @classmethod
    def _scalar(cls, number: int | Fraction) -> Self:
        raise NotImplementedError

    def _coerced(self, other: object) -> Self | None:
        if isinstance(other, type(self)):
            return other
        if (rational := _reading.as_rational(other)) is None:
            return None
        scalar = self._scalar(rational)
        scalar._origin = getattr(other, "_origin", scalar._origin)
        return scalar

    def _then(self, method: str, *arguments: object) -> Self:
        return self._of(getattr(self._printer, method)(*arguments), self._origin)

    def _with(self, method: str, other: Self, *arguments: object) -> Self:
        return self._of(
            getattr(self._printer, method)(other._printer, *arguments), self._origin.joined(other._origin)
        )

    def _forward(self, method: str, other: object) -> Any:
        operand = self._coerced(other)
        return NotImplemented if operand is None else self._with(method, operand)

    def _backward(self, method: str, other: object) -> Any:
        operand = self._coerced(other)
        return NotImplemented if operand is None else operand._with(method, self)

    def __add__(self, other: Self | int | Fraction) -> Self:
        return self._forward("add", other)  # type: ignore[no-any-return]

    def __radd__(self, other: int | Fraction) -> Self:
        return self._backward("add", other)  # type: ignore[no-any-return]

    def __sub__(self, other: Self | int | Fraction) -> Self:
        return self._forward("subtract", other)  # type: ignore[no-any-return]

    def __rsub__(self, other: int | Fraction) -> Self:
        return self._backward("subtract", other)  # type: ignore[no-any-return]

    def __mul__(self, other: Self | int | Fraction) -> Self:
        return self._forward("multiply", other)  # type: ignore[no-any-return]

    def __rmul__(self, other: int | Fraction) -> Self:
        return self._backward("multiply", other)  # type: ignore[no-any-return]

    def __neg__(self) -> Self:
        return -1 * self

    def __truediv__(self, other: int | Fraction) -> Self:
        from fractions import Fraction

        if (divisor := _reading.as_rational(other)) is None:
            return NotImplemented
        if divisor == 0:
            raise DivisionByZeroError("division by zero")
        return self * (1 / Fraction(divisor))

    def __pow__(self, exponent: int) -> Self:
        if (exponent := index(exponent)) < 0:
            raise InputError("the exponent cannot be negative")
        if exponent < 2:
            return self if exponent == 1 else self._scalar(1)
        root = self ** (exponent // 2)
        return root * root * self if exponent % 2 == 1 else root * root

    def _scalar_or_text(self) -> object:
        """What it compares and hashes by."""
        rational = _reading.rational_in(str(self))
        return str(self) if rational is None else rational

    def __eq__(self, other: object) -> bool:
        operand = self._coerced(other)
        return NotImplemented if operand is None else self._scalar_or_text() == operand._scalar_or_text()

    def __hash__(self) -> int:
        return hash(self._scalar_or_text())

    def __bool__(self) -> bool:
        return self != 0
