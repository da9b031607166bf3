"""Exact work with nested harmonic sums and multiple zeta values.

Every function takes a value of this package, a text in any notation that the command reads, or an expression of
SymPy or Sage. The first index carries the largest variable, so zeta(2,1) is zeta(3).

>>> pz.expand("sum(H_k^2/k^2, k=1..N)", order=0)
17/10*zeta(2)^2 + O(log(N)^2/N)
>>> pz.reduce("zeta(3,1)").to_sympy()
pi**4/360

See `settings` for the options that all functions share, and `Value` and `Formula` for what all results can do.
"""

from __future__ import annotations

# The first of these modules starts the cycle between values and the engine that makes them.
from . import _formulas, _engine, _native, counting, errors, quadtrees  # isort: skip
from ._calculus import (
    coefficient,
    connect,
    derivative,
    generating_function,
    hadamard_product,
    inverse_mellin,
    limit,
    mellin,
    primitive,
    theta,
)
from ._commands import check, coaction, constant, evaluate, expand, identify, parse, reduce
from ._documents import FormulaFile, read_file, report, table
from ._expansions import Expansion
from ._formulas import Constant, Expression, Formula, Function, Sum
from ._numbers import Number
from ._prepared import PreparedFormula, prepare
from ._settings import Options, settings
from ._value import Check, Printed, Value
from ._vocabulary import HPL, G, H, Li, S, log, sqrt, symbols, zeta, zetastar
from .errors import (
    ComputationError,
    DivisionByZeroError,
    Error,
    FileError,
    InputError,
    LimitError,
    MissingValueError,
    Note,
    PolyzetaWarning,
    SourceError,
    TimeLimitError,
)
from .sequences import OreOperator, Sequence
from .words import Word, associator, lyndon_words, shuffle, stuffle

__version__: str = _native.version

_engine.CLASSES.update(
    constant=Constant,
    sum=Sum,
    function=Function,
    distribution=Function,
    expression=Expression,
    expansion=Expansion,
    number=Number,
    check=Check,
    printed=Printed,
)

# The variables, and the constants that have names.
N, z, x, pi, gamma, catalan, I = map(_formulas.from_text, ["N", "z", "x", "pi", "gamma", "catalan", "I"])  # noqa: E741

__all__ = [
    "HPL",
    "Check",
    "ComputationError",
    "Constant",
    "DivisionByZeroError",
    "Error",
    "Expansion",
    "Expression",
    "FileError",
    "Formula",
    "FormulaFile",
    "Function",
    "G",
    "H",
    "I",
    "InputError",
    "Li",
    "LimitError",
    "MissingValueError",
    "N",
    "Note",
    "Number",
    "Options",
    "OreOperator",
    "PolyzetaWarning",
    "PreparedFormula",
    "Printed",
    "S",
    "Sequence",
    "SourceError",
    "Sum",
    "TimeLimitError",
    "Value",
    "Word",
    "associator",
    "catalan",
    "check",
    "coaction",
    "coefficient",
    "connect",
    "constant",
    "counting",
    "derivative",
    "errors",
    "evaluate",
    "expand",
    "gamma",
    "generating_function",
    "hadamard_product",
    "identify",
    "inverse_mellin",
    "limit",
    "log",
    "lyndon_words",
    "mellin",
    "parse",
    "pi",
    "prepare",
    "primitive",
    "quadtrees",
    "read_file",
    "reduce",
    "report",
    "settings",
    "shuffle",
    "sqrt",
    "stuffle",
    "symbols",
    "table",
    "theta",
    "x",
    "z",
    "zeta",
    "zetastar",
]
