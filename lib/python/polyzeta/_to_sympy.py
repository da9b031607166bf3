"""From the tree of a formula to SymPy's expression. Nothing is evaluated as a text."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import sympy

from . import _native, _reading, _trees
from ._numbers import digits_and_exponent
from ._trees import Tree
from ._value import Origin
from .errors import InputError
from .sympy import (
    HPL,
    DirichletL,
    Goncharov,
    HarmonicSum,
    MultiplePolylog,
    MultipleZeta,
    MultipleZetaStar,
    NonStrictHarmonicSum,
    ZetaDerivative,
)

_NAMES = {"gamma": sympy.EulerGamma, "pi": sympy.pi, "I": sympy.I, "inf": sympy.oo, "catalan": sympy.Catalan}

_SAME_NAMES = "log sqrt exp sin cos tan cot sinh cosh tanh coth asin acos atan acot asinh acosh atanh conjugate"
_SAME_NAMES += " factorial factorial2 binomial stieltjes"

# Those that take all their arguments in a row.
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(sympy, name) for name in _SAME_NAMES.split()},
    "Re": sympy.re,
    "Im": sympy.im,
    "abs": sympy.Abs,
    "root": lambda degree, x: x ** (1 / degree),
    "riemann": sympy.zeta,
    "hurwitz": sympy.zeta,
    "psi": sympy.polygamma,
    "polylog": sympy.polylog,
    "catalan_number": sympy.catalan,
    "pochhammer": sympy.RisingFactorial,
    "theta": lambda x: sympy.Heaviside(x, 1),
    "dirac": sympy.DiracDelta,
    "positive": lambda x: x,
    "dirichlet_l": lambda order, discriminant: (
        sympy.Catalan if (order, discriminant) == (2, -4) else DirichletL(order, discriminant)
    ),
    "zeta_derivative": lambda order, s: ZetaDerivative(order, s) if order != 0 else sympy.zeta(s),
    "nielsen": lambda n, p, x: _polylog([n + 1] + [sympy.S.One] * (int(p) - 1), [x]),
}


def _polyzeta(kind: type[Any], indices: list[Any]) -> Any:
    if len(indices) != 1:
        return kind(*indices) if indices else sympy.S.One
    return _polylog(indices, [sympy.S.One]) if indices[0].is_Integer and indices[0] < 0 else sympy.zeta(indices[0])


def _polylog(indices: list[Any], arguments: list[Any]) -> Any:
    arguments = arguments + [sympy.S.One] * (len(indices) - len(arguments))
    signed = [(-s, -x) if s.is_Integer and s < 0 else (s, x) for s, x in zip(indices, arguments, strict=True)]
    if len(signed) > 1:
        return MultiplePolylog(*zip(*signed, strict=True))
    order, x = signed[0]
    return -sympy.log(1 - x) if order == 1 else sympy.polylog(order, x)


def _harmonic_polylog(indices: list[Any], arguments: list[Any]) -> Any:
    if len(indices) > 1:
        return HPL(indices, *arguments)
    return sympy.log(*arguments) if indices[0] == 0 else sympy.sign(indices[0]) * _polylog(indices, arguments)


def _harmonic_sum(kind: type[Any], indices: list[Any], *others: list[Any]) -> Any:
    *bases, (limit,) = others
    if len(indices) == 1 and not bases and not (indices[0].is_Integer and indices[0] < 0):
        return sympy.harmonic(limit, indices[0])
    return kind(indices, limit, *bases) if indices else sympy.S.One


# Those that take each list of arguments by itself.
_FUNCTIONS_OF_LISTS: dict[str, Callable[..., Any]] = {
    "zeta": lambda indices: _polyzeta(MultipleZeta, indices),
    "zetastar": lambda indices: _polyzeta(MultipleZetaStar, indices),
    "H": lambda *lists: _harmonic_sum(HarmonicSum, *lists),
    "S": lambda *lists: _harmonic_sum(NonStrictHarmonicSum, *lists),
    "Li": _polylog,
    "HPL": _harmonic_polylog,
    "G": lambda letters, arguments: Goncharov(letters, *arguments),
}


def _rational_of(text: str) -> Any:
    rational = _native.rational(text)
    return sympy.Rational(rational.numerator, rational.denominator)


def float_of(decimal: str) -> Any:
    """With as many digits as it shows."""
    return _rational_of(decimal).evalf(len(digits_and_exponent(decimal)[0].lstrip("-0")) or 1)


class _Builder:
    def __init__(self, origin: Origin, z: str, variable: sympy.Symbol | None, has_floats: bool) -> None:
        self.aliases = origin.aliases
        self.has_floats = has_floats
        self.n = self.symbol("N") if variable is None else sympy.sympify(variable, strict=True)
        # Some results are in z though the formula was in x.
        known = [name for name in ("z", "x") if name in self.aliases and name not in origin.symbols]
        self.z = self.symbol(known[0] if known else z) if variable is None else self.n
        self.free = {str(self.symbol(name)) for name in origin.symbols} if variable is None else set()

    def symbol(self, name: str) -> Any:
        return self.aliases[name] if name in self.aliases else sympy.Symbol(name)

    def build(self, tree: Tree, bound: Mapping[str, Any]) -> Any:
        kind, text, children = tree
        if kind == "number":
            return self.number(text)
        if kind == "symbol":
            return self.symbol(text)
        if kind == "name":
            return bound[text] if text in bound else self.named(text)
        if kind == "call":
            return self.call(tree, bound)
        operands = [self.build(child, bound) for child in children]
        if kind in ("sum", "product"):
            return (sympy.Add if kind == "sum" else sympy.Mul)(*operands)
        return -operands[0] if kind == "negation" else operands[0] ** (-1 if kind == "reciprocal" else operands[1])

    def named(self, name: str) -> Any:
        meaning = _found({**_NAMES, "N": self.n, "z": self.z}, name)
        if name in ("N", "z") and str(meaning) in self.free:
            raise InputError(
                f"a free symbol is called {meaning}, as the variable is; name another in to_sympy(variable)"
            )
        return meaning

    def number(self, text: str) -> Any:
        return float_of(text) if self.has_floats and "/" not in text and not text.isdigit() else _rational_of(text)

    def items(self, trees: tuple[Tree, ...], bound: Mapping[str, Any]) -> list[Any]:
        """With the repetitions such as {1}^4 written out."""
        items = []
        for tree in trees:
            kind, _, children = tree
            if kind == "power" and children[0][0] == "braces":
                items += self.items(children[0][2], bound) * int(self.build(children[1], bound))
            else:
                items.append(self.build(tree, bound))
        return items

    def call(self, tree: Tree, bound: Mapping[str, Any]) -> Any:
        _, name, arguments = tree
        first = arguments[0][2]
        if len(first) == 2 and first[1][0] in _trees.RANGES:
            return self.over_range(name, first[0], first[1], bound)
        if name not in _FUNCTIONS_OF_LISTS and name != "delta":
            function = _found(_FUNCTIONS, name)
            return function(*(item for each in arguments for item in self.items(each[2], bound)))
        lists = [self.items(each[2], bound) for each in arguments]
        if name != "delta":
            return _FUNCTIONS_OF_LISTS[name](*lists)
        is_dirac = any(node[:2] == ("name", "z") for node in _trees.nodes_in(tree)) and "z" not in bound
        return sympy.DiracDelta(lists[0][0]) if is_dirac else sympy.KroneckerDelta(lists[0][0], 0)

    def over_range(self, name: str, body: Tree, limits: Tree, bound: Mapping[str, Any]) -> Any:
        kind, own, children = limits
        ends = [self.build(end, bound) for end in children]
        if name == "primitive":
            return sympy.Integral(self.build(body, {**bound, own: ends[0]}), ends[0])
        taken = {str(symbol) for symbol in (self.n, self.z, *self.aliases.values(), *bound.values())}
        spelling = own if own.isalnum() and own not in taken else _trees.fresh_name("k", taken | {own})
        if name == "integrate":
            variable = sympy.Symbol(spelling)
            return sympy.Integral(self.build(body, {**bound, own: variable}), (variable, *ends))
        first, last = ends
        variable = sympy.Symbol(spelling, integer=True, **({"positive": True} if first.is_positive else {}))
        # SymPy gives a sign to a range that runs backwards, where polyzeta's is empty.
        length = (last - first + 1).subs(self.n, sympy.Dummy(integer=True, nonnegative=True))
        if kind == "range" and not length.is_extended_nonnegative:
            last = sympy.Max(last, first - 1)
        operator = sympy.Sum if name == "sum" else sympy.Product
        return operator(self.build(body, {**bound, own: variable}), (variable, first, last))


def _found(table: Mapping[str, Any], name: str) -> Any:
    if name not in table:
        what = "a recurrence" if name == "sequence_term" else name
        raise InputError(f"SymPy has nothing for {what}; convert the result of reduce() or evaluate()")
    return table[name]


def to_sympy(
    expression: _native.Expression, origin: Origin, variable: sympy.Symbol | None, has_floats: bool = False
) -> Any:
    """With `has_floats` a decimal is a rounded number, where otherwise it is an exact one."""
    return _Builder(origin, "x" if expression.is_in_x() else "z", variable, has_floats).build(expression.tree(), {})


def series_to_sympy(
    terms: str, size: str | None, place: tuple[str, str], origin: Origin, variable: sympy.Symbol | None
) -> Any:
    """The place is the name of the variable, and what that tends to."""

    def converted(text: str) -> Any:
        return to_sympy(_reading.read_back(text, origin.symbols), origin, variable, has_floats=True)

    truncation = converted(terms)
    if size is None:
        return truncation
    # SymPy's constructors would take limits to see which terms the remainder swallows. None does, and with
    # oscillating or unknown functions those limits are slow or wrong.
    remainder = sympy.Expr.__new__(sympy.Order, converted(size), sympy.Tuple(*map(converted, place)))
    if truncation == 0:
        return remainder
    return sympy.Add(*sympy.Add.make_args(truncation), remainder, evaluate=False)
