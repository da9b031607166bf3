"""Files of formulas, tables and reports."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING

from . import _engine, _native, _reading, _substitution, _trees
from ._formulas import Constant, Formula, from_text
from ._settings import Options, in_force, settings
from .errors import InputError, give, note

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._reading import FormulaLike


class FormulaFile(Mapping[str | int, Formula]):
    """The statements of a file, by their names. One without a name has its position, from 0, for a key.

    Each is read when it is asked for, so one that is wrong spoils only those that use it. Of several with one name
    the last has it, and the others have their positions.
    """

    def __init__(self, path: str | os.PathLike[str], **options: Unpack[Options]) -> None:
        with open(path, "rb") as file, settings(**options):
            values, self._origin = _substitution.assignments(_substitution.values_in_force())
            reading = _reading.read_options(values, self._origin)
            self._file = _native.read_file(file.read(), reading, os.fsencode(path))
        give(self._file.notes())
        if self._file.size() == 0:
            note("the file has no expressions", is_warning=True)
        names = [self._file.name(position) for position in range(self._file.size())]
        last = {name: position for position, name in enumerate(names) if name}
        self._positions = {name if last.get(name) == place else place: place for place, name in enumerate(names)}

    def __getitem__(self, key: str | int) -> Formula:
        expression = self._file.expression(self._positions[key])
        give(expression.notes())
        origin = self._origin._replace(symbols=frozenset(expression.symbols()))
        return from_text("; ".join(_trees.statements_of(expression)), origin, may_compute=False)

    def __contains__(self, key: object) -> bool:
        return key in self._positions

    def __iter__(self) -> Iterator[str | int]:
        return iter(self._positions)

    def __len__(self) -> int:
        return len(self._positions)

    def __repr__(self) -> str:
        return f"<FormulaFile with {', '.join(map(repr, self))}>"


def read_file(path: str | os.PathLike[str], **options: Unpack[Options]) -> FormulaFile:
    """Reads a file of FORM or Wolfram, or one with an expression on each line. Unknown names are free symbols.

    >>> _ = (folder / "loops.h").write_text("L g = cf*(4*S(R(1),N) - 3);")
    >>> pz.expand(pz.read_file(folder / "loops.h")["g"], order=0)
    cf*(4*log(N) + 4*gamma - 3) + O(1/N)
    """
    return FormulaFile(path, **options)


def table(
    weight: int, *, first_weight: int = 1, depth: int | None = None, level: int = 1, **options: Unpack[Options]
) -> dict[Constant, Constant]:
    """Every convergent value through a weight, in the basis. What is missing is solved, whatever the budget.

    The `level` is the order of the roots of unity: 1 for polyzetas, 2 with signs, or else 3, 4 or 6.

    >>> pz.table(4)[pz.zeta(2, 2)]
    3/10*zeta(2)^2
    """
    with settings(**options):
        rows = _native.table(in_force().calculator(), level, first_weight, weight, depth)
    values = {Constant._of(value): _engine.value_of(reduced) for value, reduced in rows}
    if not all(value.is_proved for value in values.values()):
        note("this rests on rationals that were recognised from digits, and is not proved")
    return values


def report(
    formulas: FormulaLike | Iterable[FormulaLike] | Mapping[str, FormulaLike],
    output: str | os.PathLike[str] | None = None,
    *,
    title: str | None = None,
    order: int = 2,
    scale: str = "log",
    digits: int = 30,
    bound: int | None = None,
    **options: Unpack[Options],
) -> str:
    r"""A LaTeX document with the definition, closed form, expansion and cross-check of each formula.

    The keys of a dict are the headings. `output` is a file to write it to, which pdflatex typesets if its name ends
    in .pdf.

    >>> r"\begin{document}" in pz.report({"An Euler sum": "sum(H_k/k^2, k=1..N)"})
    True
    """
    labelled: Iterable[tuple[object, FormulaLike]]
    if isinstance(formulas, Mapping):
        labelled = formulas.items()
    elif isinstance(formulas, (list, tuple, Iterator)):
        labelled = (("", formula) for formula in formulas)
    else:
        labelled = [("", formulas)]
    with settings(**options):
        sections = []
        for label, formula in labelled:
            read = _reading.as_formula(getattr(formula, "formula", formula), "")
            give(read._read()[1].notes())
            caveat = "" if read.is_proved else f" (from a formula that is {' and '.join(sorted(read.assumptions))})"
            sections.append((read._read()[1], (f"{label if isinstance(label, str) else ''}{caveat}").strip()))
        if not sections:
            raise InputError("a report needs a formula")
        document, has_passed = _native.report(in_force().calculator(), sections, title, order, scale, digits, bound)
        if output is not None:
            is_pdf = os.fspath(output).lower().endswith(".pdf")
            _native.write_document(os.fsencode(output), document, is_pdf)
    if not has_passed:
        note("a numerical cross-check failed; the report says which", is_warning=True)
    return document
