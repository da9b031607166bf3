import copy
import json
import operator
import pickle
import random
from fractions import Fraction

import mpmath
import numpy
import pytest
from conftest import ROOT, in_new_process

import polyzeta as pz

QUICKSORT = "c(n) = n - 1 + 2/n*sum(c(k), k=0..n-1); c(0) = 0"
MEDIAN = "c(n) = n + 1 + 12/(n(n-1)(n-2))*sum((k-1)(n-k)*c(k-1), k=1..n); c(n) = 0 for n <= 2"
APERY = "(n+1)^3*a(n+1) = (2n+1)(17n^2+17n+5)*a(n) - n^3*a(n-1); a(0) = 1; a(1) = 5"

VALUES = {
    "rational": lambda: pz.reduce("H(2; 5)"),
    "unreduced": lambda: pz.zeta(2, 1) * pz.pi,
    "in a basis": lambda: pz.reduce("zeta(-3,1)", basis="customary"),
    "recognised": lambda: pz.reduce("Im(Li(2,1; I,-1))"),
    "special": lambda: pz.constant("sum(k*log(k), k=1..N)"),
    "identified": lambda: pz.identify("0.27058080842778454787900092413529"),
    "symbols": lambda: pz.reduce("e*z3*zeta(2,1) + n", symbols="e,z3,n"),
    "sum": lambda: pz.reduce("sum(H_k/2^k/(2k+1), k=1..N)"),
    "late sum": lambda: pz.reduce(MEDIAN),
    "nested": lambda: pz.reduce("d(n) = n*d(n-1) + (-1)^n; d(0) = 1"),
    "function": lambda: pz.primitive("log(1+z)/(z*(2-z))"),
    "root": lambda: pz.reduce("sum(z^k/(2k+1)^2, k=0..inf)"),
    "reflected": lambda: pz.connect(pz.Li(2, 1)),
    "distribution": lambda: pz.inverse_mellin("S(1)^2 + 3"),
    "expression": lambda: pz.H(1) / (1 + pz.H(2)),
    "recurrence": lambda: pz.parse(MEDIAN),
    "expansion": lambda: pz.expand(pz.S(-2, 1), bound=5),
    "decimal expansion": lambda: pz.expand("H(2,1)", digits=8),
    "wide expansion": lambda: pz.expand(APERY, order=1),
    "local expansion": lambda: pz.expand(pz.Li(2), at=1),
    "poles": lambda: pz.expand(pz.S(2, 1), at=-1),
    "number": lambda: pz.evaluate("Li(2; 3)"),
    "check": lambda: pz.check("zeta(2,1)"),
    "coaction": lambda: pz.coaction("zeta(5,3)"),
    "word": lambda: pz.Word("[b,a]/2 + 1", alphabet="ba"),
    "index": lambda: pz.stuffle([2, -1], [3]),
    "tensor": lambda: pz.Word("ab").deconcatenate(),
    "sequence": lambda: pz.Sequence("binomial(2n,n)/(n-3)"),
    "guess": lambda: pz.Sequence.guess([1, 1, 2, 5, 14, 42, 132, 429]),
    "operator": lambda: pz.OreOperator("S^2/n - 1"),
}


@pytest.fixture(params=VALUES)
def make(request, quiet):
    return VALUES[request.param]


def test_equal_values_have_equal_hashes(make):
    value, again = make(), make()
    assert value == again
    assert hash(value) == hash(again)
    assert value != pz.zeta(7, 7)
    assert copy.deepcopy(value) is value


def test_a_pickle_keeps_all_of_a_value(make):
    value = make()
    back = pickle.loads(pickle.dumps(value))
    assert (type(back), back, hash(back)) == (type(value), value, hash(value))
    assert (back.assumptions, back.notes, back.format("latex")) == (
        value.assumptions,
        value.notes,
        value.format("latex"),
    )
    for name in ("valid_from", "symbols", "order"):
        assert getattr(back, name, None) == getattr(value, name, None)
    if isinstance(value, (pz.Formula, pz.Expansion, pz.Word, pz.Sequence)):
        assert 2 * back == 2 * value


def test_a_pickle_opens_in_another_process():
    data = pickle.dumps([pz.expand(QUICKSORT), pz.H(1, 2), pz.prepare(pz.H(1))])
    script = f"import pickle; e, h, f = pickle.loads({data!r}); print(e.truncation(1), h * h, round(f(2).real, 9))"
    assert in_new_process(script) == f"{pz.expand(QUICKSORT).truncation(1)} H(1,2)^2 1.5\n"


def test_stored_pickles_still_open(quiet):
    """The file is never written anew: a class that moves needs its old name too."""
    stored = pickle.loads((ROOT / "tests/data/values.pickle").read_bytes())
    assert len(stored) == 30
    for name, value in stored.items():
        assert value == VALUES[name]()
        assert value.format("latex")
    assert stored["late sum"].valid_from == 6
    assert 2 * stored["local expansion"] == pz.expand(2 * pz.Li(2), at=1)


def test_values_are_immutable(make):
    for name in ("is_proved", "notes", "anything"):
        with pytest.raises(AttributeError):
            setattr(make(), name, None)


def test_values_typeset_themselves(make):
    value = make()
    if "\n" in str(value):
        assert value._repr_latex_() is None
    else:
        assert value._repr_latex_() == rf"$\displaystyle {value.format('latex')}$"


def test_a_huge_formula_is_shown_as_text():
    assert pz.shuffle("abababa", "bbaabba", "aab")._repr_latex_() is None


def test_a_formula_reads_back_as_itself(make):
    value = make()
    if isinstance(value, pz.Formula) and "u(" not in str(value):
        assert pz.parse(value).symbols == value.symbols
        at = (
            {"at": Fraction(1, 3)}
            if "z" in str(value).replace("zeta", "").replace("z3", "") or "x)" in str(value)
            else {"at": 9}
        )
        assert pz.evaluate(value, **at) == pz.evaluate(str(pz.parse(value)), symbols=value.symbols, **at)


def test_a_printed_symbol_stays_one(quiet):
    value = pz.reduce("Im(Li(2,1; I,-1))")
    assert value / pz.pi * pz.pi == value


def test_printed_signs_bring_no_warning():
    assert pz.derivative(pz.primitive("log(1+z)/z")) == pz.reduce("log(1+z)/z")
    with pytest.warns(pz.PolyzetaWarning, match="Riemann"):
        pz.zeta(-1)


@pytest.mark.parametrize("seed", range(40))
def test_operators_agree_with_fractions(seed):
    """On random trees, whether they stay in the ring or not."""
    generator = random.Random(seed)
    n = 5
    harmonic = [sum(Fraction(1, k**s) for k in range(1, n + 1)) for s in range(4)]

    def tree(depth):
        if depth == 0:
            s, q = generator.randint(1, 3), Fraction(generator.randint(-9, 9) or 1, generator.randint(1, 4))
            return generator.choice([(pz.H(s), harmonic[s]), (pz.N, n), (2**pz.N, 2**n), (q, q), (s, Fraction(s))])
        (a, x), (b, y) = tree(depth - 1), tree(generator.randrange(depth))
        operation = generator.choice([operator.add, operator.sub, operator.mul, operator.truediv, operator.pow])
        if operation is operator.pow:
            b = y = generator.choice([0, 2, 3, -1] if x else [2])
        if operation is operator.truediv and y == 0:
            operation = operator.add
        return operation(a + 0 * pz.N, b), operation(Fraction(x), y)

    formula, value = tree(3)
    assert formula(n) == value


def test_each_ring_keeps_its_operations():
    assert type(pz.zeta(3) / pz.pi**2 + Fraction(1, 2)) is pz.Constant
    assert type(pz.H(1) * pz.zeta(2) / (pz.N + 1) * (-1) ** pz.N) is pz.Sum
    assert type(pz.Li(2) / (1 - pz.z) * pz.zeta(3)) is pz.Function
    assert pz.HPL(0) ** 2 == 2 * pz.HPL(0, 0)
    assert pz.H(1) - pz.H(1) == 0
    assert pz.mellin(2 * pz.reduce("delta(1-x)") + pz.x) == pz.reduce("2 + 1/(N+1)")
    assert pz.HPL(2)(pz.z) == pz.Li(2)


def test_a_logarithm_keeps_its_branch():
    assert complex(pz.evaluate(pz.log(pz.z**2), at=-2)) == pytest.approx(numpy.log(4))


def test_integers_and_rationals():
    big = 7**20000
    assert int(pz.reduce(big)) == big
    assert pz.reduce(pz.N / big)(-big - 1) == Fraction(-big - 1, big)
    assert {pz.reduce("4/2"): "found"}[2] == "found"
    assert hash(pz.reduce("H(1; 4)")) == hash(Fraction(25, 12))
    assert [type(pz.H(1)(n)) for n in (1, 2)] == [int, Fraction]
    assert pz.H(numpy.int64(2)) * numpy.int32(3) == numpy.int64(3) * pz.H([2])
    assert pz.reduce("1/10") == Fraction(1, 10)
    assert pz.reduce("1/100") != pz.reduce("1/10")
    with pytest.raises(ValueError, match="not written as an integer"):
        int(pz.pi)


def test_only_exact_floats_enter_a_formula():
    assert 0.25 * pz.H(1) == pz.H(1) / 4
    assert 1.5j * pz.pi == 3 * pz.I * pz.pi / 2
    for inexact in (1 / 3, 0.1, float("nan"), 1e300):
        with pytest.raises(TypeError, match="not exact"):
            inexact * pz.H(1)


def test_a_formula_remembers_where_it_starts(quiet):
    mean = pz.reduce(MEDIAN)
    derived = [mean, pz.reduce(mean), mean + 1, mean / pz.H(2), pickle.loads(pickle.dumps(mean)) ** 2]
    assert [formula.valid_from for formula in derived] == [6] * 5
    assert (1 / (pz.N - 2))(1) == -1
    assert mean(10) == Fraction(779, 30)
    for call in (
        lambda: mean(3),
        lambda: pz.evaluate(mean / pz.H(2), at=3.0),
        lambda: pz.expand(mean, bound=2),
        lambda: pz.reduce(mean, values={"N": 5}),
    ):
        with pytest.raises(ValueError, match="N >= 6"):
            call()
    with pytest.warns(pz.PolyzetaWarning, match="holds only for N >= 6"):
        pz.generating_function(mean)


def test_a_start_moves_with_the_variable(quiet):
    tail = pz.reduce("sum(1/k, k=5..N)")
    assert (tail.valid_from, tail(pz.N - 3).valid_from, tail(3 * pz.N).valid_from) == (4, 7, 2)
    for formula, point in [(tail, "1+1"), (tail(pz.N - 3), 4), (pz.reduce("sum(binomial(N,k)*(-1)^k, k=0..N)"), 0)]:
        with pytest.raises(ValueError, match="holds only"):
            formula(point)


def test_a_long_sum_of_expressions_stays_flat():
    assert pz.reduce(sum(pz.parse(f"1/{i}") for i in range(1, 251))) == pz.H(1)(250)


def test_constants_are_ordered_by_their_values():
    assert 1.2 < pz.zeta(3) < Fraction(121, 100)
    assert pz.zeta(2, 1) <= pz.zeta(3) <= pz.zeta(range(2, 0, -1))
    assert pz.evaluate("zeta(3)") < mpmath.mpf(2)


def test_assumptions_are_inherited(quiet):
    recognised = pz.reduce("Li(2; 1/3) + Li(2; 2/3)")
    guessed = pz.Sequence.guess([1, 2, 4, 8, 16, 32, 64])
    assert pz.reduce("zeta(2,1)").is_proved
    assert not recognised.is_proved
    assert pz.expand(recognised * pz.H(1)).assumptions == {"recognised"}
    assert pz.reduce(pz.reduce(guessed + 1) + recognised).assumptions == {"recognised", "conjectured"}
    assert json.loads(pz.reduce(guessed).format("json"))["conjectured"] is True
    assert pz.evaluate("sum(1/(k*log(k)^2), k=2..inf)").assumptions == {"estimated"}
    assert pz.expand(APERY).truncation.assumptions == {"estimated"}
    assert pz.expand("H(2)", digits=5).truncation.assumptions == {"estimated"}
    half = pz.identify("0.50000000000000000000000000")
    assert not any(function(pz.Li(2), at=half).is_proved for function in (pz.evaluate, pz.limit, pz.expand))
    assert not pz.reduce("c*N", values={"c": recognised}).is_proved


def test_arithmetic_on_expansions_has_the_true_remainder():
    first, second = pz.expand(pz.H(1), order=3), pz.expand(QUICKSORT, order=1)
    assert first * second == pz.expand(f"{QUICKSORT}; c(N)*H(1)", order=1)
    assert second**2 / pz.N - 1 == pz.expand(f"{QUICKSORT}; c(N)^2/N - 1", order=1)
    assert -first + first == pz.expand(0)
    assert 2 * pz.expand("H(2)", basis="pi") == pz.expand("2*H(2)", basis="pi")
    assert 2 * pz.expand("H(p)", values={"p": 3}) == pz.expand("2*H(3)")
    with pytest.raises(ValueError, match="different points"):
        first + pz.expand(pz.H(1), at=0)
    with pytest.raises(ValueError, match="same name"):
        second + pz.expand("c(n) = c(n-1) + 1; c(0) = 0")


@pytest.mark.parametrize(
    "arguments",
    [{}, {"scale": "shifted"}, {"scale": "harmonic"}, {"at": -1, "parity": "even"}, {"at": 2, "parity": "odd"}],
)
def test_the_terms_add_up_to_the_truncation(arguments):
    expansion = pz.expand(pz.S(1) * pz.S(-2), **arguments)
    assert sum(scale * coefficient for scale, coefficient in expansion.terms.items()).equals(expansion.truncation)


def test_an_expansion_says_when_its_remainder_is_left_out():
    expansion = pz.expand(pz.H(1), bound=10)
    with pytest.warns(pz.Note, match="remainder"):
        error = abs(float(pz.evaluate(expansion, at=10)) - float(pz.H(1)(10)))
    assert 0 < error <= expansion.bound * expansion.remainder(10)
    assert pz.constant(expansion) == pz.gamma
    assert pz.expand(pz.N**2).remainder is None


def test_numbers_keep_their_digits():
    with mpmath.workdps(6010):
        assert abs(pz.evaluate("pi", 6000).to_mpmath() - mpmath.pi) < mpmath.mpf(10) ** -5999
        assert abs(mpmath.mpmathify(pz.zeta(2)) - mpmath.pi**2 / 6) < mpmath.mpf(10) ** -6008
    number = pz.evaluate("Li(2; 3)")
    assert complex(number) == pytest.approx(complex(mpmath.polylog(2, 3)), rel=1e-15)
    assert pz.evaluate("1/4", 5) == 0.25 == pz.evaluate("1/4", 9)
    assert abs(pz.evaluate("pi") - 3.14) < 0.01
    with pytest.raises(TypeError, match="not real"):
        float(number)
    with pytest.raises(TypeError, match="no arithmetic"):
        number - number
    with pytest.raises(OverflowError):
        float(pz.evaluate("10^400"))
    with pytest.raises(TypeError, match="free symbols"):
        float(pz.evaluate("cf*pi", symbols="cf"))
