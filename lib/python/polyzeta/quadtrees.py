"""Random quadtrees of independent uniform points of a cube.

Each result is a `Constant` if it has an exact form and no `digits` are asked for, and otherwise a `Number`.
"""

from __future__ import annotations

from collections.abc import Iterable
from operator import index
from typing import TYPE_CHECKING, Any

from . import _engine, _native, _reading, _substitution
from ._value import PLAIN
from .errors import InputError, give, in_text

if TYPE_CHECKING:
    from fractions import Fraction

    from ._reading import FormulaLike

__all__ = [
    "Toll",
    "arity_probability",
    "leaves_variance",
    "leaves_variance_slope",
    "linear_coefficient",
    "mean",
    "orthant_probability",
    "split_probability",
]


class Toll:
    """What each node pays: a formula in the size N of its subtree. `first` has those of the sizes 0, 1, ..."""

    __slots__ = ("_origin", "_toll")

    def __init__(self, formula: FormulaLike = 0, first: Iterable[int | Fraction] = ()) -> None:
        _substitution.warn_of_late_start(formula)
        read = _reading.as_formula(formula, "N")
        text, expression = read._read()
        give(expression.notes())
        self._toll = in_text(text, _native.Toll.of, expression, [_reading.rational_of(toll) for toll in first])
        self._origin = read._origin

    @classmethod
    def _of(cls, native: _native.Toll) -> Toll:
        toll = object.__new__(cls)
        toll._toll, toll._origin = native, PLAIN
        return toll

    @classmethod
    def subtrees(cls, size: int) -> Toll:
        """Counts the subtrees of this size."""
        return cls._of(_native.Toll.subtrees(index(size)))

    @classmethod
    def leaves(cls) -> Toll:
        """Counts the leaves."""
        return cls.subtrees(1)

    @classmethod
    def children(cls, count: int) -> Toll:
        """Counts the nodes with this many children."""
        return cls._of(_native.Toll.nodes_with_children(index(count)))

    @classmethod
    def path_length(cls) -> Toll:
        """Sums the depths, the root's being 1."""
        return cls._of(_native.Toll.path_length())


def _toll_of(toll: Toll | FormulaLike) -> Toll:
    return toll if isinstance(toll, Toll) else Toll(toll)


def mean(dimension: int, points: int, toll: Toll | FormulaLike, *, digits: int | None = None) -> Any:
    """The mean of the sum of the tolls.

    >>> pz.quadtrees.mean(2, 3, pz.quadtrees.Toll.leaves())
    14/9
    """
    own = _toll_of(toll)
    return _engine.value_of(_native.quadtree_mean(dimension, points, own._toll, digits), own._origin)


def linear_coefficient(dimension: int, toll: Toll | FormulaLike, *, digits: int | None = None) -> Any:
    """The coefficient of n in that mean, for n points.

    >>> pz.quadtrees.linear_coefficient(2, pz.quadtrees.Toll.leaves())
    24*zeta(2) - 39
    """
    own = _toll_of(toll)
    return _engine.value_of(_native.linear_coefficient(dimension, own._toll, digits), own._origin)


def leaves_variance(dimension: int, points: int, *, digits: int | None = None) -> Any:
    """The variance of the number of leaves."""
    return _engine.value_of(_native.leaves_variance(dimension, points, digits))


def leaves_variance_slope(dimension: int, *, digits: int | None = None) -> Any:
    """The limit of that variance over the number of points, up to the dimension 8."""
    return _engine.value_of(_native.leaves_variance_slope(dimension, digits))


def split_probability(dimension: int, points: int, k: int, *, digits: int | None = None) -> Any:
    """The probability that a given orthant of the root gets k of the other points."""
    return _engine.value_of(_native.split_probability(dimension, points, k, digits))


def arity_probability(dimension: int, points: int, k: int, *, digits: int | None = None) -> Any:
    """The probability that the root has k children."""
    return _engine.value_of(_native.arity_probability(dimension, points, k, digits))


def orthant_probability(dimension: int, points: int, orthants: Iterable[int], *, digits: int | None = None) -> Any:
    """The probability that all points but the root fall in these orthants. Bit a is the side on axis a."""
    chosen = {index(orthant) for orthant in orthants}
    if min(chosen, default=0) < 0:
        raise InputError("orthants are numbered from 0")
    return _engine.value_of(_native.orthant_probability(dimension, points, chosen, digits))
