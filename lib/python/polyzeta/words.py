"""The algebra of words, over x0 < x1 < ..., over letters, or over y1 > y2 > ..."""

from __future__ import annotations

from operator import index
from typing import TYPE_CHECKING, Any

from . import _engine, _native, _reading
from ._rings import RingElement
from ._settings import Options, in_force, settings
from ._value import Printed
from .errors import InputError, in_text

if TYPE_CHECKING:
    from collections.abc import Iterable
    from fractions import Fraction

    from typing_extensions import Self, Unpack

    from ._formulas import Constant, Formula

__all__ = ["Word", "associator", "lyndon_words", "shuffle", "stuffle"]

# The factor for each merge of two letters.
_MERGES = {None: None, "shuffle": 0, "stuffle": 1, "minus-stuffle": -1}


def _merge_of(product: str | None) -> int | None:
    if product not in _MERGES:
        raise InputError(f"the product must be 'shuffle', 'stuffle' or 'minus-stuffle', not {product!r}")
    return _MERGES[product]


class Word(RingElement):
    """A word, or a combination of words over Q. `*` concatenates, and the empty word is 1.

    It is made from a text such as '2*x0x1^2 - [x0,x1]', or from a list of indices. `alphabet` lists letters in
    increasing order. With a `weight` the text is a series that is cut off there, and may have exp and log.

    Where a method takes a `product`, that is by default the shuffle over X and the stuffle over Y.

    >>> w = pz.Word("x0x1")
    >>> w * w - 2 * w, w.shuffle(w)
    (-2*x0x1 + x0x1x0x1, 4*x0x0x1x1 + 2*x0x1x0x1)
    >>> pz.Word([2, 1]).stuffle("y3").zeta()
    zeta(5,1) + zeta(2,4) + zeta(3,2,1) + zeta(2,3,1) + zeta(2,1,3)
    """

    __slots__ = ()

    def __new__(
        cls, text: Word | str | Iterable[int], *, alphabet: str | None = None, weight: int | None = None
    ) -> Self:
        if isinstance(text, Word):
            return cls._of(text._printer, text._origin)
        if not isinstance(text, str):
            indices = ",".join(str(index(each)) for each in text)
            text = f"y({indices})" if indices else "1"
        return cls._of(in_text(text, _native.words, text, alphabet or None, weight))

    def __init__(
        self, text: Word | str | Iterable[int], *, alphabet: str | None = None, weight: int | None = None
    ) -> None:
        pass

    @classmethod
    def _scalar(cls, number: int | Fraction) -> Self:
        return cls._of(_native.scalar_words(number))

    def _alike(self, other: Word | str | Iterable[int]) -> Word:
        return Word(other, alphabet=self._printer.alphabet())

    @property
    def terms(self) -> dict[Word, int | Fraction]:
        """The coefficient of each of its words."""
        return {self._of(word): coefficient for word, coefficient in self._printer.terms()}

    @property
    def letters(self) -> tuple[int, ...]:
        """Of a single word: its indices over Y, and otherwise the ranks of its letters."""
        return tuple(self._printer.letters())

    def shuffle(self, other: Word | str | Iterable[int]) -> Word:
        """The product of iterated integrals."""
        return self.stuffle(other, 0)

    def stuffle(self, other: Word | str | Iterable[int], merge: int | Fraction = 1) -> Word:
        """The product of strict sums; and with -1 for the factor of a `merge`, that of non-strict ones."""
        return self._with("quasi_shuffle", self._alike(other), _reading.rational_of(merge))

    def antipode(self, product: str | None = None) -> Word:
        """That for a product and deconcatenation."""
        return self._then("antipode", _merge_of(product))

    def regularise(self, product: str | None = None) -> Word:
        """With the divergent letters x0 and x1, or y1, sent to 0."""
        return self._then("regularised", _merge_of(product))

    def dual(self) -> Word:
        """The duality of polyzetas.

        >>> pz.Word("y4").dual()
        y2y1y1
        """
        return self._then("dual")

    def hoffman_dual(self) -> Word:
        """With the partial sums of each index complemented."""
        return self._then("hoffman_dual")

    def convert(self) -> Word:
        """From X to Y, or from Y to X."""
        return self._then("converted")

    def to_strict(self) -> Word:
        """Non-strict sums as strict ones."""
        return self._then("with_other_nesting", "non-strict")

    def to_non_strict(self) -> Word:
        """Strict sums as non-strict ones."""
        return self._then("with_other_nesting", "strict")

    def is_lyndon(self) -> bool:
        """Whether this single word is smaller than each of its proper suffixes."""
        return bool(self._printer.is_lyndon())

    def is_primitive(self) -> bool:
        """Whether it is a Lie polynomial."""
        return bool(self._printer.is_lie())

    def is_group_like(self, weight: int) -> bool:
        """Whether it is, as a series through this weight."""
        return bool(self._printer.is_group_like(weight))

    def factorise(self) -> list[Word]:
        """The decreasing Lyndon factors of a single word.

        >>> pz.Word("banana").factorise()
        [b, an, an, a]
        """
        return [self._of(factor) for factor in self._printer.lyndon_factors()]

    def in_basis(self, basis: str) -> Printed:
        """In the basis 'lie', 'pbw' or 'dual-pbw'. `Word` reads the text of the result.

        >>> pz.Word("log(exp(a)*exp(b))", weight=2).in_basis("lie")
        a + 1/2*[a,b] + b
        """
        return Printed._of(self._printer.in_basis(basis))

    def radford(self, product: str | None = None) -> Printed:
        """As a polynomial in Lyndon words."""
        return Printed._of(self._printer.radford(_merge_of(product)))

    def deconcatenate(self) -> Printed:
        """The coproduct dual to concatenation."""
        return Printed._of(self._printer.deconcatenation())

    def coproduct(self, product: str | None = None) -> Printed:
        """The coproduct dual to a product."""
        return Printed._of(self._printer.coproduct(_merge_of(product)))

    def zeta(self, sums: str = "strict") -> Constant:
        """With its polyzeta for each word, or with 'non-strict' its star value."""
        value: Constant = _engine.value_of(self._printer.polyzeta(sums), self._origin)
        return value

    def harmonic_sum(self, sums: str = "strict") -> Formula:
        """With its sum H for each word, or with 'non-strict' its sum S."""
        value: Formula = _engine.value_of(self._printer.harmonic_sum(sums), self._origin)
        return value

    def _as_formula(self) -> Formula:
        raise TypeError("a word is no formula; take its .zeta() or its .harmonic_sum()")

    def _scalar_or_text(self) -> object:
        key = super()._scalar_or_text()
        return (key, self._printer.alphabet()) if isinstance(key, str) else key

    def __reduce__(self) -> tuple[Any, ...]:
        return _word, (str(self), self._printer.alphabet()), (None, {"_origin": self._origin})


def _word(text: str, alphabet: str) -> Word:
    return Word(text, alphabet=alphabet)


def _product(words: tuple[Word | str | Iterable[int], ...], merge: int) -> Word:
    product = Word("1")
    for word in words:
        product = product.stuffle(word, merge)
    return product


def shuffle(*words: Word | str | Iterable[int]) -> Word:
    """The shuffle product of them all.

    >>> pz.shuffle("a", "b", "a")
    2*aab + 2*aba + 2*baa
    """
    return _product(words, 0)


def stuffle(*words: Word | str | Iterable[int]) -> Word:
    """The stuffle product of them all.

    >>> pz.stuffle([2], [1])
    y3 + y2y1 + y1y2
    """
    return _product(words, 1)


def lyndon_words(weight: int, alphabet: str = "x") -> list[Word]:
    """Those of one weight, in increasing order: over 'x', over 'y', or over letters such as 'abc'.

    >>> pz.lyndon_words(4)
    [x0x0x0x1, x0x0x1x1, x0x1x1x1]
    """
    return [Word._of(word) for word in _native.lyndon_words(weight, alphabet)]


def associator(weight: int, **options: Unpack[Options]) -> Printed:
    """Drinfeld's associator through a weight.

    >>> pz.associator(2)
    1 + zeta(2)*x0x1 - zeta(2)*x1x0
    """
    with settings(**options):
        return Printed._of(_native.associator(in_force().calculator(), weight))
