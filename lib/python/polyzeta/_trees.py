"""The tree of a text that has been read, and the way back from it to polyzeta's own notation.

A tree has the same form whatever the notation was. The children of a call are its lists of arguments, which the
notation parts by semicolons.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import count

from . import _native

# Its kind, its text and its children.
Tree = tuple[str, str, tuple["Tree", ...]]

RANGES = ("range", "signed_range")

# How tightly each kind binds; all others are atoms.
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_BINDING = {"sum": _SUM, "negation": _SUM, "product": _PRODUCT, "reciprocal": _PRODUCT, "power": _POWER}

# The functions that only a tree has, as a text must call them.
_SPELLINGS = {
    "riemann": "zeta_derivative(0, {})",
    "hurwitz": "HurwitzZeta({}, {})",
    "polylog": "polylog({}, {})",
    "positive": "{}",
}


def nodes_in(tree: Tree) -> Iterator[Tree]:
    pending = [tree]
    while pending:
        yield (node := pending.pop())
        pending.extend(node[2])


def fresh_name(stem: str, taken: set[str]) -> str:
    """A name that is not taken, and from now on is."""
    name = next(name for name in (f"{stem}{number}" for number in count(1)) if name not in taken)
    taken.add(name)
    return name


def written(tree: Tree, names: Mapping[str, str]) -> str:
    """The text of a tree, with these names for its variables."""
    kind, text, children = tree
    if kind == "name":
        return names.get(text, text)
    if kind == "call":
        return _call(tree, names)
    if kind in ("list", "braces"):
        items = ",".join(written(child, names) for child in children)
        return items if kind == "list" else "{" + items + "}"
    if kind == "sum":
        # A sum to which terms were added one by one stays flat.
        terms = (
            written(child, names) if place == 0 else _term(child, names) for place, child in enumerate(children)
        )
        return next(terms) + "".join(f" - {term[1:]}" if term[0] == "-" else f" + {term}" for term in terms)
    if kind == "product":
        first, *others = children
        return _term(first, names) + "".join(_factor(other, names) for other in others)
    if kind == "negation":
        inner = _operand(children[0], _PRODUCT, names)
        return f"-({inner})" if inner[0] == "-" else f"-{inner}"
    if kind == "reciprocal":
        return "1" + _factor(tree, names)
    if kind == "power":
        return "^".join(_operand(child, _ATOM, names) for child in children)
    return text


def _operand(tree: Tree, least: int, names: Mapping[str, str]) -> str:
    is_compound_number = tree[0] == "number" and ("/" in tree[1] or tree[1][0] == "-")
    binding = _SUM if is_compound_number else _BINDING.get(tree[0], _ATOM)
    return written(tree, names) if binding >= least else f"({written(tree, names)})"


def _term(tree: Tree, names: Mapping[str, str]) -> str:
    return written(tree, names) if tree[0] == "negation" else _operand(tree, _PRODUCT, names)


def _factor(tree: Tree, names: Mapping[str, str]) -> str:
    if tree[0] == "reciprocal":
        return "/" + _operand(tree[2][0], _POWER, names)
    return "*" + _operand(tree, _POWER, names)


def _call(tree: Tree, names: Mapping[str, str]) -> str:
    _, name, lists = tree
    first = lists[0][2]
    if len(first) == 2 and first[1][0] in RANGES:
        return _over_range(tree, names)
    if name == "sequence_term":
        return f"{first[0][1]}({written(lists[1], names)})"
    if name == "riemann" and any(node[0] == "name" for node in nodes_in(tree)):
        return f"Zeta({written(lists[0], names)})"
    if name in _SPELLINGS:
        return _SPELLINGS[name].format(*(_operand(item, _PRODUCT, names) for each in lists for item in each[2]))
    texts = [written(each, {**names, "_": "N"}) for each in lists]
    # An index that varies may not turn negative, and other systems' names see to that.
    if len(first) == 1 and first[0][:2] == ("call", "positive") and (name, len(lists)) in (("zeta", 1), ("H", 2)):
        return f"Zeta({texts[0]})" if name == "zeta" else f"harmonic({texts[1]}, {texts[0]})"
    return f"{name}({'; '.join(texts)})"


def _over_range(tree: Tree, names: Mapping[str, str]) -> str:
    name = tree[1]
    body, (kind, variable, ends) = tree[2][0][2]
    limits = [written(end, names) for end in ends]
    if name == "primitive":
        return f"integrate({written(body, {**names, variable: limits[0]})}, {limits[0]})"
    # A prime marks a variable that hides another name, and x may be what z is written as.
    own = variable
    if not own.isalnum() or own in names.values():
        own = fresh_name("k", {node[1] for node in nodes_in(tree)} | set(names.values()))
    inside = written(body, {**names, variable: own})
    if kind == "signed_range":
        return f"Sum({inside}, [{own}, {limits[0]}, {limits[1]}])"
    return f"{name}({inside}, {own}={limits[0]}..{limits[1]})"


def statements_of(expression: _native.Expression) -> list[str]:
    """Its recurrences and their values, and then its formula. With semicolons between them they read back in."""
    statements = []
    for name, left, right, first, values in expression.recurrences():
        condition = "" if first is None else f" for N >= {first}"
        statements.append(f"{written(left, {})} = {written(right, {})}{condition}")
        statements += (f"{name}({n}) = {written(value, {}) if value else 'unknown'}" for n, value in values.items())
    return [*statements, written(expression.tree(), {"z": "x"} if expression.is_in_x() else {})]
