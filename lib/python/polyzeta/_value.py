"""What all values have in common: they print, compare by their print, and know what they rest on."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

from . import _native
from .errors import InputError

if TYPE_CHECKING:
    from typing_extensions import Self

# In the order of their bits.
_ASSUMPTIONS = ("recognised", "conjectured", "estimated")
CONJECTURED, ESTIMATED = 2, 4


class Origin(NamedTuple):
    """What a value inherits from those that it was made from."""

    assumptions: int = 0
    # The names that are free symbols in its text, and perhaps more.
    symbols: frozenset[str] = frozenset()
    # SymPy's own symbols, by the names that stand for them here.
    aliases: Mapping[str, Any] = {}
    # A formula in N holds from this integer on.
    start: int = 0

    def joined(self, other: Origin) -> Origin:
        if other is PLAIN or other is self:
            return self
        if self is PLAIN:
            return other
        for name in self.aliases.keys() & other.aliases.keys():
            if str(self.aliases[name]) != str(other.aliases[name]):
                raise InputError(
                    f"{self.aliases[name]} and {other.aliases[name]} cannot both be the variable {name}"
                )
        return Origin(
            self.assumptions | other.assumptions,
            self.symbols | other.symbols,
            {**other.aliases, **self.aliases},
            max(self.start, other.start),
        )


PLAIN = Origin()


class Printer(Protocol):
    def format(self, name: str, /) -> str: ...


class Printout:
    """A value in every format, for a pickle of one whose text does not read back."""

    def __init__(self, printer: Printer) -> None:
        self.prints: dict[str, str | InputError] = {}
        for name in _native.formats:
            try:
                self.prints[name] = printer.format(name)
            except InputError as refusal:
                self.prints[name] = refusal.with_traceback(None)

    def format(self, name: str, /) -> str:
        if name not in self.prints:
            raise InputError(f"the format must be one of {', '.join(map(repr, self.prints))}, not {name!r}")
        found = self.prints[name]
        if isinstance(found, InputError):
            raise type(found)(*found.args)
        return found


class Value:
    """An immutable result. `str` gives the format text, and a notebook typesets it.

    >>> c = pz.reduce("zeta(3,1)")
    >>> c.format("latex"), f"{c:mathematica}"
    ('\\\\frac{1}{10}\\\\,\\\\zeta(2)^{2}', '1/10*Zeta[2]^2')
    """

    __slots__ = ("_notes", "_origin", "_printer", "_text")
    _notes: tuple[str, ...]
    _origin: Origin
    _printer: Any
    _text: str | None

    # Beyond this many characters a formula would keep the notebook's typesetter busy for seconds.
    _LONGEST_TYPESET = 20_000

    def __init__(self) -> None:
        raise TypeError(f"a {type(self).__name__} is the result of a function, such as reduce or expand")

    @classmethod
    def _of(
        cls, printer: object, origin: Origin = PLAIN, notes: tuple[str, ...] = (), text: str | None = None
    ) -> Self:
        value = object.__new__(cls)
        value._printer = printer
        value._origin = origin
        value._notes = notes
        value._text = text
        return value

    @property
    def is_proved(self) -> bool:
        """Whether it rests on nothing but proofs. If not, `assumptions` says on what."""
        return self._origin.assumptions == 0

    @property
    def assumptions(self) -> frozenset[str]:
        """What is not proved, in it or in a value that it was made from.

        'recognised' stands for rationals that were recognised from digits, 'conjectured' for a guessed recurrence
        or a closed form that was fitted to digits, and 'estimated' for an error that is only estimated.
        """
        return frozenset(name for bit, name in enumerate(_ASSUMPTIONS) if self._origin.assumptions >> bit & 1)

    @property
    def notes(self) -> tuple[str, ...]:
        """The texts of the warnings that came with it."""
        return self._notes

    def format(self, name: str = "text") -> str:
        """In text, latex, json, gp, mathematica, wolfram, maple, form, form5 or sage."""
        text = str(self) if name == "text" else self._print(name)
        if name != "json":
            return text
        inherited = (flag for flag in _ASSUMPTIONS if flag in self.assumptions and f'"{flag}":true' not in text)
        return text[:-1] + "".join(f',"{flag}":true' for flag in inherited) + text[-1]

    def _print(self, name: str) -> str:
        printer: Printer = self._printer
        return printer.format(name)

    def __str__(self) -> str:
        if self._text is None:
            self._text = self._print("text")
        return self._text

    def __repr__(self) -> str:
        return str(self)

    def __format__(self, name: str) -> str:
        return self.format(name) if name in _native.formats else format(str(self), name)

    def _latex_(self) -> str:
        return self.format("latex")

    def _repr_latex_(self) -> str | None:
        latex = self._latex_()
        # The LaTeX of a check or a coaction is several paragraphs, which a notebook cannot show.
        is_formula = "$" not in latex and "\n" not in latex
        return rf"$\displaystyle {latex}$" if is_formula and len(latex) <= self._LONGEST_TYPESET else None

    def __eq__(self, other: object) -> bool:
        return str(self) == str(other) if type(other) is type(self) else NotImplemented

    def __hash__(self) -> int:
        return hash(str(self))

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return self._of, (Printout(self._printer), self._origin, self._notes)


class Printed(Value):
    """A result that is only to be read, such as a coproduct. The format json has its structure."""

    __slots__ = ()


class Check(Value):
    """The comparisons of `check`. It is true if all that could be compared agrees."""

    __slots__ = ()

    def _fields(self) -> Any:
        import json

        return json.loads(self._print("json"))

    def __bool__(self) -> bool:
        return bool(self._fields()["agrees"])

    @property
    def is_complete(self) -> bool:
        """Whether there was an independent number for every part."""
        return not self._fields().get("not_checked")
