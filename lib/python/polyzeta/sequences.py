"""P-recursive sequences over Q, and their operators."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from operator import index
from typing import TYPE_CHECKING, Any, overload

from . import _engine, _native, _reading, _substitution
from ._formulas import Formula, from_text
from ._rings import RingElement
from ._value import CONJECTURED, Origin
from .errors import ComputationError, InputError, MissingValueError, in_text, note

if TYPE_CHECKING:
    from fractions import Fraction

    from typing_extensions import Self

    from ._numbers import Number
    from ._reading import FormulaLike

__all__ = ["OreOperator", "Sequence"]


class OreOperator(RingElement):
    """A polynomial in the shift S over the rational functions of n, where S*n = (n + 1)*S.

    `divmod` divides on the right, and a call applies it to a sequence.

    >>> S, n = pz.OreOperator("S"), pz.OreOperator("n")
    >>> S * n, (S**2 - S - 1).lclm(n * S - n - 1)
    ((n + 1)*S, (n - 1)*S^3 - (2*n - 1)*S^2 + S + n)
    """

    __slots__ = ()

    def __new__(cls, text: str | OreOperator) -> Self:
        return text if isinstance(text, cls) else cls._of(in_text(str(text), _native.ore_operator, str(text)))

    def __init__(self, text: str | OreOperator) -> None:
        pass

    @classmethod
    def _scalar(cls, number: int | Fraction) -> Self:
        return cls._of(_native.OreOperator(number))

    @property
    def order(self) -> int:
        """Its degree in S; -1 for 0."""
        return int(self._printer.order())

    def gcrd(self, other: OreOperator | str) -> OreOperator:
        """The greatest common right divisor, which annihilates the common solutions."""
        return self._with("gcrd", OreOperator(other))

    def lclm(self, other: OreOperator | str) -> OreOperator:
        """The least common left multiple, which annihilates the sums of solutions."""
        return self._with("lclm", OreOperator(other))

    def symmetric_product(self, other: OreOperator | str) -> OreOperator:
        """The annihilator of the products of solutions."""
        return self._with("symmetric_product", OreOperator(other))

    def rational_solutions(self) -> list[Formula]:
        """A basis of the solutions that are rational functions."""
        return [from_text(text, self._origin) for text in self._printer.solutions(True)]

    def hypergeometric_solutions(self) -> list[Formula]:
        """A basis of the hypergeometric solutions whose bases are surds.

        >>> pz.OreOperator("(n-1)*S^2 - (n^2+3*n-2)*S + 2*n*(n+1)").hypergeometric_solutions()
        [factorial(N), 2^N]
        """
        return [from_text(text, self._origin) for text in self._printer.solutions(False)]

    def __divmod__(self, other: OreOperator) -> tuple[OreOperator, OreOperator]:
        if (divisor := self._coerced(other)) is None:
            return NotImplemented
        quotient, remainder = self._printer.divide(divisor._printer)
        origin = self._origin.joined(divisor._origin)
        return self._of(quotient, origin), self._of(remainder, origin)

    def __call__(self, sequence: Sequence | FormulaLike) -> Sequence:
        u = Sequence(sequence)
        return u._of(u._printer.applied(self._printer), u._origin.joined(self._origin))

    def __reduce__(self) -> tuple[Any, ...]:
        return OreOperator, (str(self),), (None, {"_origin": self._origin})


class Sequence(RingElement):
    """A P-recursive sequence u(0), u(1), ... over Q, from a recurrence or a formula.

    Its operators work term by term, and `==` is a proof. `reduce` and `expand` take it.

    >>> fibonacci = pz.Sequence("F(n+2) = F(n+1) + F(n); F(0) = 0; F(1) = 1")
    >>> fibonacci[100], fibonacci[:8]
    (354224848179261915075, [0, 1, 1, 2, 3, 5, 8, 13])
    >>> fibonacci.partial_sums() == fibonacci.shifted(2) - 1
    True
    """

    __slots__ = ()

    # Iteration fetches this many terms at first, and twice as many each time.
    _FIRST_BATCH = 16
    # A hash has this many terms, unless they start beyond the other bound.
    _HASHED_TERMS, _LATEST_HASHED_START = 4, 1000

    def __new__(cls, definition: FormulaLike) -> Self:
        if isinstance(definition, cls):
            return definition
        if isinstance(definition, str):
            return cls._of(in_text(definition, _native.sequence, definition))
        _substitution.warn_of_late_start(definition)
        formula = _reading.as_formula(definition, "N")
        text, expression = formula._read()
        return cls._of(in_text(text, _native.p_recursive, expression), formula._origin)

    def __init__(self, definition: FormulaLike) -> None:
        pass

    @classmethod
    def guess(
        cls,
        terms: Iterable[int | Fraction],
        first_index: int = 0,
        *,
        max_order: int | None = None,
        max_degree: int | None = None,
    ) -> Self:
        """The recurrence of least order that fits these first terms, with equations to spare. It is a conjecture.

        The bounds are 12 and 20; unless `max_degree` is given, lower orders are then tried up to the degree 500.

        >>> pz.Sequence.guess([1, 1, 2, 5, 14, 42, 132, 429])
        (n + 2)*u(n+1) - (4*n + 2)*u(n) = 0; u(0) = 1
        """
        given = [_reading.rational_of(term) for term in terms]
        found = _native.guess(given, first_index, max_order, max_degree)
        if found is None:
            raise ComputationError(
                f"no recurrence within the bounds fits these {len(given)} terms with equations to spare"
            )
        sequence, misfit = found
        if misfit is not None:
            raise ComputationError(
                f"the term at the index {misfit} breaks the recurrence of the others, and too few follow it; "
                "check it, or give more terms"
            )
        notes = note(f"this fits {len(given)} terms; that it goes on is a conjecture")
        return cls._of(sequence, Origin(CONJECTURED), notes)

    @classmethod
    def algebraic(cls, equation: str) -> Self:
        """The coefficients of the power series y(x) that solves an equation. Add `; y(0) = c` to choose a root.

        >>> pz.Sequence.algebraic("y = 1 + x*y^2")[:6]
        [1, 1, 2, 5, 14, 42]
        """
        return cls._of(in_text(equation, _native.algebraic_sequence, equation))

    @classmethod
    def _scalar(cls, number: int | Fraction) -> Self:
        return cls._of(_native.Sequence(number))

    @property
    def annihilator(self) -> OreOperator:
        """The operator of its recurrence."""
        return OreOperator._of(self._printer.annihilator(), self._origin)

    @overload
    def __getitem__(self, n: int) -> int | Fraction: ...
    @overload
    def __getitem__(self, n: slice) -> list[int | Fraction]: ...
    def __getitem__(self, n: int | slice) -> Any:
        if not isinstance(n, slice):
            return self._printer.term(_natural(n))
        if n.stop is None or (n.step is not None and n.step < 1):
            raise InputError("a slice of a sequence needs an end, and goes upwards")
        first = _natural(n.start or 0)
        return self._printer.terms(first, max(first, _natural(n.stop)))[:: n.step]

    def __iter__(self) -> Iterator[int | Fraction]:
        first, last = 0, self._FIRST_BATCH
        while True:
            try:
                yield from self[first:last]
            except MissingValueError:
                yield from map(self.__getitem__, range(first, last))
            first, last = last, 2 * last

    def __contains__(self, item: object) -> bool:
        raise TypeError("a sequence is endless, so `in` might never answer; take a slice")

    def modulo(self, n: int, modulus: int) -> int:
        """The residue of one term, whose index may be huge."""
        return int(self._printer.term_modulo(_natural(n), modulus))

    def decimal(self, n: int, digits: int = 30) -> Number:
        """One term, to digits that are all right."""
        number: Number = _engine.value_of(self._printer.decimal(_natural(n), digits), self._origin)
        return number

    def shifted(self, offset: int) -> Sequence:
        """u(n + offset)."""
        return self.subsequence(1, offset)

    def subsequence(self, step: int, offset: int = 0) -> Sequence:
        """u(step*n + offset)."""
        return self._then("subsequence", step, offset)

    def partial_sums(self) -> Sequence:
        """u(0) + ... + u(n)."""
        return self._then("partial_sums")

    def with_lower_order(self) -> Sequence:
        """The same sequence with a shorter recurrence, if one can be guessed and then proved."""
        return self._then("with_lower_order")

    def __truediv__(self, other: Sequence | int | Fraction) -> Self:
        if isinstance(other, Sequence):
            return self._forward("divide", other)  # type: ignore[no-any-return]
        return super().__truediv__(other)

    def __rtruediv__(self, other: int | Fraction) -> Self:
        return self._backward("divide", other)  # type: ignore[no-any-return]

    def __eq__(self, other: object) -> bool:
        """Sequences that lack early terms are equal if they start at the same index, and agree from there."""
        if (operand := self._coerced(other)) is None:
            return NotImplemented
        start = self._printer.defined_from()
        if start is None or start != operand._printer.defined_from():
            return str(self) == str(operand)
        return self._printer.equal_from(operand._printer) is not None

    def __hash__(self) -> int:
        start = self._printer.defined_from()
        if start is None or start > self._LATEST_HASHED_START:
            return hash(start)
        terms = self[start : start + self._HASHED_TERMS]
        # A constant sequence is equal to its number.
        return hash(terms[0] if len(set(terms)) == 1 else tuple(terms))

    def _as_formula(self) -> Formula:
        return from_text(str(self), self._origin, may_compute=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return Sequence, (str(self),), (None, {"_origin": self._origin, "_notes": self._notes})


def _natural(n: int) -> int:
    if not 0 <= (n := index(n)) < 2**63:
        raise InputError("an index of a sequence is from 0 on, and below 2^63")
    return n
