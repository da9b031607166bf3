"""The options that every function takes, and the calculator that they choose."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from contextvars import ContextVar
from functools import lru_cache
from operator import index
from typing import TYPE_CHECKING, Any, Literal, TypedDict

from . import _native
from .errors import InputError

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._reading import FormulaLike


class Options(TypedDict, total=False):
    """The keywords of `settings`, which every function that computes takes too."""

    syntax: str
    symbols: str | Iterable[str]
    values: Mapping[Any, FormulaLike]
    basis: str | None
    budget: float | None
    cache: str | os.PathLike[str] | Literal[False] | None
    threads: int | None
    progress: Callable[[float], object] | None
    time_limit: float | None


_READING = frozenset({"syntax", "symbols", "values"})
_EXECUTION = frozenset({"threads", "progress", "time_limit"})
_ALL = Options.__optional_keys__

# A reducer keeps what it has solved, so each is shared by all calls with its cache and budget.
_reducer = lru_cache(maxsize=8)(_native.Reducer)


@lru_cache(maxsize=32)
def _calculator(basis: str | None, budget: float | None, cache: Any) -> _native.Calculator:
    if budget is not None and not budget >= 0:
        raise InputError(f"the budget is a number of seconds from 0 on, not {budget!r}")
    if basis is not None and not isinstance(basis, str):
        raise TypeError(f"a basis is a text such as 'pi' or 'zeta(5,3), half', not {type(basis).__name__}")
    folder = None if cache is None else b"" if cache is False else os.fsencode(cache)
    return _native.calculator(_reducer(folder, budget), basis or "")


def _execution(options: Options) -> tuple[int, Callable[[float], object] | None, float | None]:
    threads, progress, seconds = options.get("threads"), options.get("progress"), options.get("time_limit")
    if threads is not None:
        if index(threads) < 1:
            raise InputError("there must be at least 1 thread")
        _native.check_threads(threads)
    if progress is not None and not callable(progress):
        raise TypeError(f"progress must be callable, not {type(progress).__name__}")
    if seconds is not None and not seconds > 0:
        raise InputError(f"the time limit is a positive number of seconds, not {seconds!r}")
    return threads or 0, progress, seconds


class InForce:
    """The options of the enclosing `settings`, with what follows from them."""

    __slots__ = ("_calculator", "affects_reading", "options")

    def __init__(self, options: Options) -> None:
        self.options = options
        self.affects_reading = not _READING.isdisjoint(options)
        self._calculator: _native.Calculator | None = None

    def calculator(self) -> _native.Calculator:
        if self._calculator is None:
            options: Mapping[str, Any] = self.options
            self._calculator = _calculator(options.get("basis"), options.get("budget"), options.get("cache"))
        return self._calculator


_in_force = ContextVar("polyzeta.settings", default=InForce({}))  # noqa: B039 - it is never changed
in_force = _in_force.get


class settings:  # noqa: N801 - it is used like a function
    """Sets options for a `with` block, in this thread or task alone. They hold for methods that compute too.

    Each is also a keyword of every function that computes.

    syntax
        The notation of texts, where notations collide: 'latex', 'gp', 'ginac', 'form', 'wolfram', 'maple', 'sage'
        or 'sympy'.
    symbols
        Names that stay in the result, as 'cf,nf' or as a list. 'auto' stands for every unknown name.
    values
        A value for each of some names, such as `{"nf": 4}`.
    basis
        'pi', 'even', 'half', 'customary', 'hoffman', or generators such as 'zeta(5,3)', with commas between them.
    budget
        The most seconds of CPU time for a missing table or for the coaction; 10 by default.
    cache
        The folder in which solved tables are kept, or False. By default it is that of the command.
    threads
        The most threads to use; by default one for each core.
    progress
        Is called with the fraction of a long stage that is done, at most ten times a second, from any thread. What
        it raises stops the work.
    time_limit
        The seconds after which a call raises `TimeLimitError`.

    >>> with pz.settings(basis="pi", symbols="cf"):
    ...     pz.reduce("cf*zeta(3,1)")
    1/360*cf*pi^4
    """

    __slots__ = ("_execution_token", "_options", "_token")

    def __init__(self, **options: Unpack[Options]) -> None:
        if not _ALL.issuperset(options):
            unknown = min(options.keys() - _ALL)
            raise TypeError(f"unknown keyword {unknown!r}; the common options are {', '.join(sorted(_ALL))}")
        self._options = options

    def __enter__(self) -> None:
        options: Options = {**in_force().options, **self._options}
        has_execution = not _EXECUTION.isdisjoint(self._options)
        self._execution_token = _native.execution.set(_execution(options)) if has_execution else None
        self._token = _in_force.set(InForce(options))

    def __exit__(self, *exception: object) -> None:
        _in_force.reset(self._token)
        if self._execution_token is not None:
            _native.execution.reset(self._execution_token)
