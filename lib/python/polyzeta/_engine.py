"""A call of the library's calculator, from its arguments to its value and its warnings."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import _native, _reading
from ._settings import InForce, Options, in_force, settings
from ._value import PLAIN, Origin, Value
from .errors import InputError, NoteFields, give, in_text

if TYPE_CHECKING:
    from ._reading import FormulaLike, Role

# The class for each kind of result. The package's __init__ fills it, since those classes call this module.
CLASSES: dict[str, type[Value]] = {}


def plain_calculator() -> _native.Calculator:
    """That of the settings, in the standard basis."""
    return InForce({**in_force().options, "basis": None}).calculator()


def _in_own_names(notes: list[NoteFields], origin: Origin) -> list[NoteFields]:
    """A note on the range of the variable calls that as SymPy does."""
    for name in origin.aliases.keys() & {"N", "z"}:
        for relation in ("<", ">"):
            ours, theirs = (f" {each} {relation}" for each in (name, origin.aliases[name]))
            notes = [(is_warning, text.replace(ours, theirs), remedy) for is_warning, text, remedy in notes]
    return notes


def value_of(outcome: _native._Outcome, origin: Origin = PLAIN) -> Any:
    result, kind, assumptions, notes, start = outcome
    texts = give(_in_own_names(notes, origin)) if notes else ()
    if assumptions or start:
        origin = origin.joined(Origin(assumptions, start=start))
    if origin.aliases and kind in ("constant", "number") and not origin.start:
        origin = origin._replace(
            aliases={name: each for name, each in origin.aliases.items() if name in origin.symbols}
        )
    if kind == "function" and "z" in origin.symbols:
        raise InputError("z cannot be a free symbol here, since it is the variable of the result")
    if kind == "distribution" and "x" in origin.symbols:
        origin = origin._replace(symbols=origin.symbols - {"x"})
    return None if kind == "nothing" else CLASSES[kind]._of(result, origin, texts)


def compute(method: str, formula: FormulaLike, role: Role, options: Options, *arguments: object) -> Any:
    """Calls a method of the calculator on a formula."""
    if options:
        with settings(**options):
            return compute(method, formula, role, {}, *arguments)
    current = in_force()
    given: str | _native.Expression
    if type(formula) is str and not current.affects_reading:
        text, given, origin = formula, formula, PLAIN
    else:
        read = _reading.as_formula(formula, role)
        (text, given), origin = read._read(), read._origin
        if origin.start and method != "reduce":
            origin = origin._replace(start=0)
    outcome = in_text(text, getattr(current.calculator(), method), given, *arguments)
    return value_of(outcome, origin)
