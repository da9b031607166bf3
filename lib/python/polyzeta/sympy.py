"""SymPy's side: `doit` for the sums and integrals that it cannot do, and classes for the functions that it lacks.

They evaluate to any precision, print in text and LaTeX, and go back into every function of polyzeta.

>>> from polyzeta.sympy import MultipleZeta
>>> MultipleZeta(5, 3).evalf(20), sympy.latex(MultipleZeta(-3, 1)), MultipleZeta(2, 1).doit()
(0.037707672984847544011, '\\\\zeta\\\\left(\\\\overline{3},1\\\\right)', zeta(3))
"""

from __future__ import annotations

import math
import warnings
from typing import TYPE_CHECKING, Any, ClassVar

import sympy

from ._calculus import derivative
from ._commands import evaluate, reduce
from ._settings import Options
from .errors import InputError, Note, note

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = [
    "HPL",
    "DirichletL",
    "Goncharov",
    "HarmonicSum",
    "MultiplePolylog",
    "MultipleZeta",
    "MultipleZetaStar",
    "NonStrictHarmonicSum",
    "ZetaDerivative",
    "doit",
]


def doit(expression: Any, **options: Unpack[Options]) -> Any:
    """Puts a closed form for each `Sum`, `Integral` and `Product`. One that has none stays, with a warning.

    >>> from polyzeta.sympy import doit
    >>> k = sympy.Symbol("k")
    >>> doit(sympy.Sum(sympy.harmonic(k) ** 2 / k**3, (k, 1, sympy.oo)))
    -pi**2*zeta(3)/6 + 7*zeta(5)/2
    """
    if isinstance(expression, (list, tuple)):
        return type(expression)(doit(item, **options) for item in expression)
    expression = sympy.sympify(expression, strict=True)
    if isinstance(expression, sympy.MatrixBase):
        return expression.applyfunc(lambda entry: doit(entry, **options))
    if isinstance(expression, (sympy.Sum, sympy.Integral, sympy.Product)):
        try:
            return _reduced(expression, **options)
        except InputError as refusal:
            note(f"{expression} stays as it is: {getattr(refusal, 'message', refusal)}", is_warning=True)
            return expression
    if not expression.has(sympy.Sum, sympy.Integral, sympy.Product):
        return expression
    return expression.func(*(doit(argument, **options) for argument in expression.args))


def _reduced(expression: Any, **options: Unpack[Options]) -> Any:
    """In Lyndon sums, so that powers of SymPy's own harmonic numbers are used where they can be."""
    from ._from_sympy import from_sympy

    closed = reduce(from_sympy(expression, None, "", is_quiet=True), sums="lyndon", **options)
    variable = closed._origin.aliases.get("N")
    # The library says so only of a later start.
    if closed.valid_from == 1 and variable is not None and not variable.is_positive:
        note(f"this holds for {variable} >= 1")
    return closed.to_sympy()


class SpecialFunction(sympy.Function):  # type: ignore[misc]
    """A function whose values polyzeta computes. Its arguments are expressions, or tuples of one length."""

    # How polyzeta and LaTeX write it, with the items of each argument in the braces.
    text: ClassVar[str]
    latex: ClassVar[str]
    # Which of its arguments are tuples. If this is empty, they are any number of indices.
    shape: ClassVar[tuple[bool, ...]] = ()
    # Whether its first argument has indices, of which the negative ones alternate.
    has_signs: ClassVar[bool] = True

    is_commutative = True

    def __new__(cls, *arguments: Any, **options: Any) -> Any:
        if not cls.shape and len(arguments) == 1 and isinstance(arguments[0], (list, tuple)):
            arguments = tuple(arguments[0])
        given = [sympy.Tuple(*each) if isinstance(each, (list, tuple)) else each for each in arguments]
        shape = tuple(isinstance(each, sympy.Tuple) for each in given)
        lengths = {len(each) for each in given if isinstance(each, sympy.Tuple)}
        if shape != (cls.shape or (False,) * max(len(given), 1)) or len(lengths) > 1 or 0 in lengths:
            wanted = ", ".join("(...)" if is_tuple else "x" for is_tuple in cls.shape) or "s1, s2, ..."
            raise TypeError(f"write {cls.__name__}({wanted}), where all tuples have one length")
        return super().__new__(cls, *given, **options)

    def lists(self) -> list[tuple[Any, ...]]:
        """The items of each argument."""
        if not self.shape:
            return [self.args]
        return [tuple(each) if is_tuple else (each,) for each, is_tuple in zip(self.args, self.shape, strict=True)]

    @property
    def is_number(self) -> bool:
        return all(item.is_number for each in self.lists() for item in each)

    def _eval_evalf(self, precision: int) -> Any:
        if not self.is_number:
            return None
        exact = self.xreplace({number: sympy.Rational(number) for number in self.atoms(sympy.Float)})
        try:
            return evaluate(exact, int(precision * math.log10(2)) + 5).to_sympy()._eval_evalf(precision)
        except InputError:
            return None

    def doit(self, **hints: Any) -> Any:
        """A number is reduced, if that is proved."""
        own = super().doit(**hints)
        if not own.is_number or own.has(sympy.Float):
            return own
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", Note)
                reduced = reduce(own)
        except InputError:
            return own
        return reduced.to_sympy() if reduced.is_proved else own

    def _eval_derivative(self, symbol: sympy.Symbol) -> Any:
        return None if symbol in self.free_symbols else sympy.S.Zero

    def _eval_as_leading_term(self, symbol: sympy.Symbol, *_arguments: Any, **_options: Any) -> Any:
        if symbol in self.free_symbols:
            raise NotImplementedError(f"SymPy cannot expand {type(self).__name__}; polyzeta.expand can")
        return self

    _eval_nseries = _eval_as_leading_term

    def _eval_is_meromorphic(self, symbol: sympy.Symbol, point: Any) -> bool | None:
        return None if symbol in self.free_symbols else True

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        def item(each: Any, is_index: bool) -> str:
            is_barred = is_index and each.is_Integer and each < 0
            return rf"\overline{{{-each}}}" if is_barred else str(printer._print(each))

        texts = [
            ",".join(item(each, self.has_signs and i == 0) for each in items)
            for i, items in enumerate(self.lists())
        ]
        text = self._latex_template().format(*texts)
        return text if exp is None else f"{{{text}}}^{{{exp}}}"

    def _latex_template(self) -> str:
        return self.latex

    def _sage_(self) -> Any:
        from ._sage import converted

        return converted(self)

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()

        def numerically(*arguments: Any) -> Any:
            if any(getattr(argument, "ndim", 0) for argument in arguments):
                import numpy

                fixed = {place for place, argument in enumerate(arguments) if isinstance(argument, tuple)}
                values = numpy.vectorize(numerically, [complex], excluded=fixed)(*arguments)
                return values if values.imag.any() else values.real
            value = complex(cls(*arguments).evalf(17))
            return value if value.imag else value.real

        # What `lambdify` calls.
        cls._imp_ = staticmethod(numerically)


class _Polylogarithm(SpecialFunction):
    def _eval_derivative(self, symbol: sympy.Symbol) -> Any:
        """By the chain rule, if only the first argument of the second list varies."""
        from ._from_sympy import from_sympy

        indices, (inner, *others) = self.lists()
        if not all(item.is_number for item in (*indices, *others)):
            return super()._eval_derivative(symbol)
        z = sympy.Symbol("z")
        try:
            outer = derivative(from_sympy(self.func(indices, (z, *others) if self.shape[1] else z), None, "z"))
        except InputError:
            return None
        return outer.to_sympy(inner) * inner.diff(symbol)


class _AtIntegers(SpecialFunction):
    def _eval_is_real(self) -> bool | None:
        return True if all(each.is_Integer and each != 0 for each in self.args) and self.args[0] != 1 else None


class MultipleZeta(_AtIntegers):
    """MultipleZeta(s1, ..., sr) sums over n1 > ... > nr >= 1. An index -s stands for (-1)^n/n^s."""

    text, latex = "zeta({})", r"\zeta\left({}\right)"


class MultipleZetaStar(_AtIntegers):
    """The same over n1 >= ... >= nr >= 1."""

    text, latex = "zetastar({})", r"\zeta^{{\star}}\left({}\right)"


class MultiplePolylog(_Polylogarithm):
    """MultiplePolylog((s1, ..., sr), (x1, ..., xr)) sums x1^n1/n1^s1 ... xr^nr/nr^sr over n1 > ... > nr >= 1."""

    text, latex, shape = "Li({}; {})", r"\operatorname{{Li}}_{{{}}}\left({}\right)", (True, True)


class Goncharov(_Polylogarithm):
    """Goncharov((a1, ..., an), z) is the iterated integral G."""

    text, latex, shape, has_signs = "G({}; {})", r"G\left({};{}\right)", (True, False), False


class HPL(_Polylogarithm):
    """HPL((a1, ..., an), x) is the harmonic polylogarithm."""

    text, latex, shape, has_signs = "HPL({}; {})", r"\operatorname{{H}}_{{{}}}\left({}\right)", (True, False), False


class HarmonicSum(SpecialFunction):
    """HarmonicSum((s1, ..., sr), n) is the strict sum H up to n. A third argument gives the bases."""

    letter: ClassVar[str] = "H"
    shape = (True, False, True)
    # Up to here a sum becomes a number at once, as SymPy's `harmonic` does. Beyond, `doit` makes it one.
    _LONGEST_AT_ONCE = 1000

    def __new__(cls, indices: Any, limit: Any, bases: Any = None, **options: Any) -> Any:
        return super().__new__(cls, indices, limit, [1] * len(indices) if bases is None else bases, **options)

    @classmethod
    def eval(cls, indices: Any, limit: Any, bases: Any) -> Any:
        if (
            limit.is_Integer
            and 0 <= limit <= cls._LONGEST_AT_ONCE
            and all(x.is_Rational for x in (*indices, *bases))
        ):
            return reduce(cls(indices, limit, bases, evaluate=False)).to_sympy()
        return None

    @property
    def has_bases(self) -> bool:
        return any(base != 1 for base in self.args[2])

    @property
    def text(self) -> str:  # type: ignore[override]
        return self.letter + ("({0}; {2}; {1})" if self.has_bases else "({0}; {1})")

    def _latex_template(self) -> str:
        return self.letter + (r"_{{{0}}}\left({2};{1}\right)" if self.has_bases else r"_{{{0}}}\left({1}\right)")

    def _sympystr(self, printer: Any) -> str:
        return f"{type(self).__name__}({printer.stringify(self.args[: 3 if self.has_bases else 2], ', ')})"


class NonStrictHarmonicSum(HarmonicSum):
    """The same for the non-strict sum S."""

    letter = "S"


class DirichletL(_AtIntegers):
    """DirichletL(s, D) is L(s) for the quadratic character of the discriminant D."""

    text, latex, shape, has_signs = "dirichlet_l({}, {})", r"L\left({},\chi_{{{}}}\right)", (False, False), False


class ZetaDerivative(SpecialFunction):
    """ZetaDerivative(k, s) is the k-th derivative of Riemann's function at s."""

    text, latex, shape = "zeta_derivative({}, {})", r"\zeta^{{({})}}\left({}\right)", (False, False)
