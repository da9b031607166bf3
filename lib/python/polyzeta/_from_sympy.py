"""From SymPy's expression to a text in polyzeta's notation. What has no meaning there is refused.

Polyzeta has one variable, and free symbols in which a formula is a Laurent polynomial. So the variable is the
symbol that stands anywhere else: it is N if it counts, as in a limit of a sum or in an exponent, and otherwise z.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

import sympy

from . import _formulas, _native, _reading, _trees
from ._settings import in_force
from ._value import Origin
from .errors import InputError, note
from .sympy import HarmonicSum, SpecialFunction

if TYPE_CHECKING:
    from ._formulas import Formula
    from ._reading import Role

_CONSTANTS = {
    sympy.pi: "pi",
    sympy.EulerGamma: "gamma",
    sympy.Catalan: "catalan",
    sympy.I: "I",
    sympy.E: "exp(1)",
    sympy.GoldenRatio: "GoldenRatio",
    sympy.oo: "inf",
    -sympy.oo: "(-inf)",
}

_SAME_NAMES = """
    exp log sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan acot asec acsc asinh acosh atanh
    acoth asech acsch re Abs arg conjugate harmonic polygamma digamma trigamma polylog factorial factorial2
    binomial RisingFactorial stieltjes DiracDelta KroneckerDelta
"""
_FUNCTIONS = {
    **{getattr(sympy, name): name for name in _SAME_NAMES.split()},
    sympy.im: "Im",
    sympy.gamma: "Gamma",
    sympy.catalan: "CatalanNumber",
}
_COUNTING = (
    sympy.harmonic,
    sympy.polygamma,
    sympy.factorial,
    sympy.factorial2,
    sympy.binomial,
    sympy.gamma,
    sympy.catalan,
    sympy.RisingFactorial,
    sympy.FallingFactorial,
    sympy.KroneckerDelta,
    sympy.Heaviside,
    sympy.beta,
    HarmonicSum,
)
_OVER_RANGES = (sympy.Sum, sympy.Product, sympy.Integral)


def _uses(expression: Any, is_linear: bool = True) -> Iterator[tuple[Any, bool]]:
    """Each symbol that stands where no free symbol can, and whether it counts there."""
    if expression.is_Symbol and not is_linear:
        yield expression, False
    elif isinstance(expression, _COUNTING):
        yield from ((symbol, True) for symbol in expression.free_symbols)
    elif isinstance(expression, _OVER_RANGES):
        counts = not isinstance(expression, sympy.Integral)
        for variable, *ends in expression.limits:
            yield from ((symbol, counts) for symbol in sympy.Tuple(*ends or [variable]).free_symbols)
        yield from _uses(expression.function, is_linear and not isinstance(expression, sympy.Product))
    elif expression.is_Pow:
        base, exponent = expression.args
        yield from ((symbol, True) for symbol in exponent.free_symbols)
        yield from _uses(base, is_linear and exponent.is_Integer and bool(exponent > 0 or base.is_Symbol))
    else:
        for argument in expression.args:
            yield from _uses(argument, is_linear and (expression.is_Add or expression.is_Mul))


def _has_value(symbol: Any) -> bool:
    """A value such as 2*m for m leaves it what it is."""
    values = {str(name): value for name, value in dict(in_force().options.get("values") or {}).items()}
    return str(symbol) in values and symbol not in getattr(values[str(symbol)], "free_symbols", ())


def _variable_of(expression: Any, known: Mapping[str, Any], role: Role) -> tuple[Any, str]:
    """The symbol, if there is one, and the name that it gets."""
    free = {symbol for symbol in expression.free_symbols if not _has_value(symbol)}
    uses = {use for use in _uses(expression) if use[0] in free}
    candidates = {symbol for symbol, _ in uses}
    if len(candidates) > 1:
        names = " and ".join(sorted(map(str, candidates)))
        raise InputError(f"{names} cannot all be the variable, and any other symbol may stand only in polynomials")
    for name in "Nzx":
        if known.get(name) in (candidates or free):
            return known[name], name
    for usual in {"": "N n z", "N": "N n", "z": "z x", "x": "x z"}[role].split():
        candidates = candidates or {symbol for symbol in free if str(symbol) == usual}
    candidates = candidates or (free if role and len(free) == 1 else set())
    if not candidates:
        return None, ""
    variable = candidates.pop()
    if any(limit == (variable,) for integral in expression.atoms(sympy.Integral) for limit in integral.limits):
        return variable, "z"
    if role == "N" or (not role and ((variable, True) in uses or str(variable) in ("N", "n"))):
        return variable, "N"
    return variable, str(variable) if str(variable) in ("x", "z") else role or "z"


def _can_be_symbol(name: str) -> bool:
    return re.fullmatch("[A-Za-z][A-Za-z0-9_]*", name) is not None and _reading.reads_as_symbol(name)


def _spelt_out(name: str) -> str:
    """For a name that polyzeta does not allow, such as sym_gamma for gamma. It is the same in each call."""
    if len(name) == 1 and unicodedata.name(name, "").startswith("GREEK SMALL LETTER "):
        letter = unicodedata.name(name).split()[-1].lower()
        return f"sym_{letter}" if _can_be_symbol(letter) else f"sym_greek{letter}"
    return "sym_" + re.sub("[^A-Za-z0-9]", lambda odd: f"U{ord(odd[0]):X}", name)


def _may_run_backwards(first: Any, last: Any, starts: Mapping[Any, Any]) -> bool:
    """Whether a range can, for some values of the given symbols, or of the outer variables from these starts.

    For small values of the variable itself it may, since a result says from which N it holds.
    """
    length = last - first + 1
    if not any(symbol in starts or _has_value(symbol) for symbol in length.free_symbols):
        return bool(length.is_negative)
    for variable, start in reversed(list(starts.items())):
        length = length.subs(variable, start + sympy.Dummy(integer=True, nonnegative=True))
    naturals = {symbol: sympy.Dummy(integer=True, nonnegative=True) for symbol in length.free_symbols}
    return not length.xreplace(naturals).expand().is_extended_nonnegative


class _Writer:
    def __init__(self, taken: set[str]) -> None:
        self.taken = taken
        # The first values of the variables of the sums round the part at hand, from the outermost in.
        self.starts: dict[Any, Any] = {}

    def write(self, expression: Any, names: Mapping[Any, str]) -> str:
        if expression.is_Symbol:
            return names[expression]
        if expression.is_Rational or expression.is_Float:
            return _number(expression)
        if expression.is_Atom and expression in _CONSTANTS:
            return _CONSTANTS[expression]
        if isinstance(expression, _OVER_RANGES):
            return self.over_ranges(expression, expression.limits, names)
        if isinstance(expression, SpecialFunction):
            lists = (",".join(self.item(item, names) for item in each) for each in expression.lists())
            return str(expression.text.format(*lists))
        if expression.is_Add:
            first, *others = (self.item(term, names) for term in expression.args)
            return f"({first}{''.join(f' - {term[1:]}' if term[0] == '-' else f' + {term}' for term in others)})"
        if expression.is_Mul or _is_divisor(expression):
            return f"({self.product(sympy.Mul.make_args(expression), names)})"
        if expression.is_Pow:
            return "(" + "^".join(self.write(part, names) for part in expression.args) + ")"
        return self.call(expression, names)

    def product(self, factors: tuple[Any, ...], names: Mapping[Any, str]) -> str:
        sign = "-" if factors[0].is_Number and factors[0].is_negative else ""
        factors = (-factors[0], *factors[1:]) if sign else factors
        above = [self.write(factor, names) for factor in factors if factor != 1 and not _is_divisor(factor)]
        below = [
            factor.base if factor.exp == -1 else sympy.Pow(factor.base, -factor.exp, evaluate=False)
            for factor in factors
            if _is_divisor(factor)
        ]
        return sign + "/".join(["*".join(above) or "1", *(self.write(factor, names) for factor in below)])

    def item(self, expression: Any, names: Mapping[Any, str]) -> str:
        """An argument needs no brackets of its own."""
        text = self.write(expression, names)
        return text[1:-1] if text[0] == "(" else text

    def call(self, expression: Any, names: Mapping[Any, str]) -> str:
        function, arguments = expression.func, expression.args
        if function in (sympy.dirichlet_eta, sympy.FallingFactorial, sympy.beta):
            rewritten = expression.rewrite(sympy.zeta if function is sympy.dirichlet_eta else sympy.gamma)
            if not rewritten.has(function):
                return self.write(rewritten, names)
        if function is sympy.zeta:
            name = "HurwitzZeta" if len(arguments) > 1 else "Zeta"
            if len(arguments) == 1 and arguments[0].is_number and not arguments[0].is_Integer:
                name, arguments = "zeta_derivative", (sympy.S.Zero, *arguments)
        elif function is sympy.Heaviside and arguments[1:] == (1,):
            name, arguments = "theta", arguments[:1]
        elif function in _FUNCTIONS and (function not in (sympy.log, sympy.DiracDelta) or len(arguments) == 1):
            name = _FUNCTIONS[function]
        elif function is sympy.Order:
            raise InputError("a remainder term cannot be read; leave it out with removeO()")
        else:
            raise InputError(f"polyzeta has no meaning for SymPy's {expression}")
        return f"{name}({', '.join(self.item(argument, names) for argument in arguments)})"

    def over_ranges(self, expression: Any, limits: tuple[Any, ...], names: Mapping[Any, str]) -> str:
        """The last of the limits is the outermost."""
        if not limits:
            return self.item(expression.function, names)
        variable, *ends = limits[-1]
        if not ends:
            return f"integrate({self.over_ranges(expression, limits[:-1], names)}, {names[variable]})"
        if len(ends) != 2:
            raise InputError("an integral needs both its limits, or none")
        own = str(variable)
        if not re.fullmatch("[a-df-hj-mo-y]", own) or own in names.values():
            own = _trees.fresh_name("k", self.taken)
        first, last = ends
        outer, self.starts = self.starts, {**self.starts, variable: first}
        body = self.over_ranges(expression, limits[:-1], {**names, variable: own})
        self.starts = outer
        is_never_backwards = isinstance(last, sympy.Max) and len(last.args) == 2 and first - 1 in last.args
        if is_never_backwards and not isinstance(expression, sympy.Integral):
            (last,) = set(last.args) - {first - 1}
        elif isinstance(expression, sympy.Sum):
            return f"Sum({body}, [{own}, {self.item(first, names)}, {self.item(last, names)}])"
        elif isinstance(expression, sympy.Product) and _may_run_backwards(first, last, outer):
            raise InputError("this product may run backwards, and polyzeta has only those that do not")
        name = {sympy.Sum: "sum", sympy.Product: "product", sympy.Integral: "integrate"}[expression.func]
        return f"{name}({body}, {own}={self.item(first, names)}..{self.item(last, names)})"


def _is_divisor(factor: Any) -> bool:
    return bool(factor.is_Pow and factor.exp.is_Integer and factor.exp < 0)


def _number(number: Any) -> str:
    if number.is_Float and sympy.Rational(number) != sympy.Rational(str(number)):
        raise InputError(f"the float {number} is not exact; write a Rational, or let sympy.nsimplify find one")
    text = _native.rational_text(_reading.rational_of(sympy.Rational(number)))
    return text if text.isdigit() else f"({text})"


def _counts_only_by_reading(expression: Any, variable: Any) -> bool:
    """Whether it stands in a sum or an integral, but in no limit of a sum. The closed form is for integers."""
    sums = expression.atoms(sympy.Sum, sympy.Product)
    is_limit = any(variable in limit[1:].free_symbols for each in sums for limit in each.limits)
    return not is_limit and any(variable in each.free_symbols for each in expression.atoms(*_OVER_RANGES))


def from_sympy(expression: Any, beside: Formula | None, role: Role, is_quiet: bool = False) -> Formula:
    """`beside` is the other operand of an operator, whose symbols it shares."""
    if not isinstance(expression, sympy.Expr) or expression.is_Matrix or expression.is_commutative is False:
        raise TypeError(f"expected SymPy's scalar expression, not its {type(expression).__name__}")
    free = sorted(expression.free_symbols, key=str)
    if len(set(map(str, free))) < len(free):
        raise InputError("two of these symbols have one name but different assumptions; use one of them")
    known = beside._origin.aliases if beside is not None else {}
    variable, its_name = _variable_of(expression, known, role)
    names = {symbol: name for name, symbol in known.items() if symbol in free}
    if variable is not None:
        names[variable] = its_name
        if not is_quiet and its_name not in known and str(variable) not in (its_name, its_name.lower()):
            note(f"{variable} is read as the variable {its_name}")
    if its_name == "N" and not variable.is_integer and _counts_only_by_reading(expression, variable):
        note(f"{variable} is taken to be an integer")
    taken = {str(symbol) for symbol in expression.atoms(sympy.Symbol)} | set(known)
    hidden = {*known, *(("x", "z") if its_name in ("x", "z") else ())}
    for symbol in free:
        if symbol not in names:
            is_plain = str(symbol) not in hidden and _can_be_symbol(str(symbol))
            names[symbol] = str(symbol) if is_plain else _spelt_out(str(symbol))
    symbols = frozenset(name for symbol, name in names.items() if symbol != variable)
    origin = Origin(0, symbols, {name: symbol for symbol, name in names.items()})
    may_compute = beside is not None and not expression.has(*_OVER_RANGES)
    return _formulas.from_text(_Writer(taken).item(expression, names), origin, may_compute)
