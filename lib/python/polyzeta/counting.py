"""Trees, walks and numerical semigroups.

Each function that counts gives a list, for the sizes from 0 to n; with a `modulus`, it has the residues.
"""

from __future__ import annotations

import os
from collections.abc import Iterable
from operator import index
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _engine, _native

if TYPE_CHECKING:
    from fractions import Fraction

    from ._numbers import Number

__all__ = [
    "Growth",
    "NumericalSemigroup",
    "alcohol_growth",
    "alcohols",
    "alkane_growth",
    "alkanes",
    "semigroups",
    "tree_growth",
    "trees",
    "walk_growth",
    "walks",
]


class Growth(NamedTuple):
    """A count is asymptotic to constant * rate^n * n^exponent."""

    constant: Number
    rate: Number
    exponent: int | Fraction


def _growth(law: _native._Law) -> Growth:
    return Growth(_engine.value_of(law[0]), _engine.value_of(law[1]), law[2])


def alcohols(n: int, *, modulus: int | None = None) -> list[int]:
    """Unordered rooted trees by their nodes, each with at most 3 children.

    >>> pz.counting.alcohols(7)
    [1, 1, 1, 2, 4, 8, 17, 39]
    """
    return _native.count_alcohols(n, modulus)


def alkanes(n: int, *, modulus: int | None = None) -> list[int]:
    """Free trees by their nodes, each of degree at most 4.

    >>> pz.counting.alkanes(10)[-1]
    75
    """
    return _native.count_alkanes(n, modulus)


def trees(n: int, max_children: int, *, modulus: int | None = None) -> list[int]:
    """Ordered trees by their internal nodes, each with 2 to `max_children` children.

    >>> pz.counting.trees(5, 2)
    [1, 1, 2, 5, 14, 42]
    """
    return _native.count_trees(max_children, n, modulus)


def walks(n: int, steps: Iterable[int], kind: str = "excursion", *, modulus: int | None = None) -> list[int]:
    """Walks on the integers from 0, by their length.

    A 'bridge' ends at 0, a 'meander' never goes below it, an 'excursion' is both, and a 'negative' one ends below.

    >>> pz.counting.walks(6, [-1, 0, 1])
    [1, 1, 2, 4, 9, 21, 51]
    """
    return _native.count_walks([index(step) for step in steps], kind, n, modulus)


def semigroups(n: int, *, checkpoint: str | os.PathLike[str] = "") -> list[int]:
    """Numerical semigroups by their genus. A long count resumes from its `checkpoint`, and keeps it up to date.

    >>> pz.counting.semigroups(7)
    [1, 1, 2, 4, 7, 12, 23, 39]
    """
    return _native.count_semigroups(n, os.fsencode(checkpoint))


def alcohol_growth(digits: int = 30) -> Growth:
    """The law for `alcohols`."""
    return _growth(_native.alcohol_growth(digits))


def alkane_growth(digits: int = 30) -> Growth:
    """The law for `alkanes`."""
    return _growth(_native.alkane_growth(digits))


def tree_growth(max_children: int, digits: int = 30) -> Growth:
    """The law for `trees`.

    >>> pz.counting.tree_growth(2, digits=5)
    Growth(constant=0.56419, rate=4.0000, exponent=Fraction(-3, 2))
    """
    return _growth(_native.tree_growth(max_children, digits))


def walk_growth(steps: Iterable[int], kind: str = "excursion", digits: int = 30) -> list[Growth | None]:
    """The law for each residue of the length modulo the period of the steps, or one if they are all the same.

    It is None for the lengths that no walk has.
    """
    laws = _native.walk_growth([index(step) for step in steps], kind, digits)
    return [None if law is None else _growth(law) for law in laws]


class NumericalSemigroup:
    """The sums of some positive integers whose gcd is 1.

    >>> nuggets = pz.counting.NumericalSemigroup([6, 9, 20])
    >>> nuggets.frobenius_number, nuggets.genus, 44 in nuggets
    (43, 22, True)
    """

    __slots__ = ("_semigroup",)

    def __init__(self, generators: Iterable[int]) -> None:
        self._semigroup = _native.semigroup([index(generator) for generator in generators])

    @property
    def generators(self) -> list[int]:
        """The minimal ones, in increasing order."""
        return self._semigroup.minimal_generators()

    @property
    def genus(self) -> int:
        """The number of gaps."""
        return self._semigroup.genus()

    @property
    def frobenius_number(self) -> int:
        """The largest gap, or -1."""
        return self._semigroup.frobenius_number()

    @property
    def wilf_number(self) -> int:
        """(generators)(conductor - genus) - conductor, which Wilf conjectured never to be negative."""
        return self._semigroup.wilf_number()

    def apery_set(self) -> list[int]:
        """The least element in each residue class modulo the least generator."""
        return self._semigroup.apery_set()

    def gaps(self) -> list[int]:
        """The natural numbers that it lacks."""
        return self._semigroup.gaps()

    def children(self) -> list[NumericalSemigroup]:
        """Those in the tree of all numerical semigroups."""
        return [NumericalSemigroup(child.minimal_generators()) for child in self._semigroup.children()]

    def __contains__(self, n: int) -> bool:
        return index(n) > self.frobenius_number or (n >= 0 and self._semigroup.contains(n))

    def __eq__(self, other: object) -> bool:
        return self.generators == other.generators if isinstance(other, NumericalSemigroup) else NotImplemented

    def __hash__(self) -> int:
        return hash(tuple(self.generators))

    def __repr__(self) -> str:
        return f"NumericalSemigroup({self.generators})"

    def __reduce__(self) -> tuple[Any, ...]:
        return NumericalSemigroup, (self.generators,)
