"""Formulas in double precision, for arrays."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, overload

from . import _engine, _native, _reading, _substitution
from ._formulas import Expression, Formula, from_text
from ._settings import Options, settings

if TYPE_CHECKING:
    import numpy
    from numpy.typing import ArrayLike, NDArray
    from typing_extensions import Unpack

    from ._reading import FormulaLike


class PreparedFormula:
    """A formula as a function of a complex N in double precision. `prepare` makes one; threads may share it."""

    __slots__ = ("_formula", "_parity", "_program")

    def __init__(self, formula: Formula, parity: str | None = None) -> None:
        self._formula = formula
        self._parity = parity
        self._program = _native.prepared(formula._printer or formula._result(), parity)

    @property
    def formula(self) -> Formula:
        """What it computes."""
        return self._formula

    @overload
    def __call__(self, points: complex) -> complex: ...  # type: ignore[overload-overlap]
    @overload
    def __call__(self, points: ArrayLike) -> NDArray[numpy.complex128]: ...
    def __call__(self, points: Any) -> Any:
        """A `complex` for a number, and for an array a complex one of the same shape."""
        if isinstance(points, (int, float, complex)):
            return self._program.at(points)
        import numpy

        given = numpy.asarray(points)
        if given.dtype.kind not in "biufcO":
            raise TypeError(f"the points must be numbers, not {given.dtype}")
        values = numpy.empty(given.shape, numpy.complex128)
        self._program.evaluate_into(
            numpy.ascontiguousarray(given, numpy.complex128).reshape(-1), values.reshape(-1)
        )
        return values if values.ndim > 0 else complex(values)

    def __repr__(self) -> str:
        return f"prepare({str(self._formula)!r}, parity={self._parity!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        return PreparedFormula, (self._formula, self._parity)


def prepare(formula: FormulaLike, *, parity: str | None = None, **options: Unpack[Options]) -> PreparedFormula:
    """Compiles a formula in N and harmonic sums, for many values in double precision.

    With signs it needs the `parity` of the N from which it is continued. The error is not proved: for Re N >= 0 and
    weights to 8, that of each sum is observed to be below 1e-13. Where terms cancel, their errors stay.

    >>> harmonic = pz.prepare(pz.H(1))
    >>> harmonic(numpy.array([1, 2, 0.5])).real.round(12)
    array([1.        , 1.5       , 0.61370564])
    """
    _substitution.warn_of_late_start(formula)
    with settings(**options):
        read = _reading.as_formula(formula, "N")
        # To reduce would bring poles that cancel, so that is the last resort.
        if isinstance(read, Expression):
            read = from_text(str(read), read._origin)
        if isinstance(read, Expression):
            read = _engine.compute("reduce", read, "N", {"values": {}}, "non-strict", None)
        return PreparedFormula(read, parity)
