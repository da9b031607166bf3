import pickle
import warnings

import pytest

import polyzeta as pz

MISTAKES = [
    (lambda: pz.reduce("H(1"), ValueError, "column"),
    (lambda: pz.zeta(1, 2), ValueError, "diverges.*the function `constant`"),
    (lambda: pz.H(0), ValueError, "cannot be 0"),
    (lambda: pz.H(1.5), TypeError, "integer"),
    (lambda: pz.H(10**30), OverflowError, "weight"),
    (lambda: pz.H(1) / 0, ZeroDivisionError, "zero"),
    (lambda: pz.Word("ab") / 0, ZeroDivisionError, "zero"),
    (lambda: pz.H(1) + "H(2)", TypeError, "unsupported"),
    (lambda: pz.H(1) ** 10**30, OverflowError, "limit"),
    (lambda: pz.reduce(None), TypeError, "NoneType"),
    (lambda: pz.reduce(b"H(1)"), TypeError, "bytes"),
    (lambda: pz.reduce("H(\ud800)"), ValueError, "surrogate"),
    (lambda: pz.reduce(pz.Word("y2")), TypeError, r"\.zeta\(\)"),
    (lambda: pz.reduce(pz.evaluate("pi")), TypeError, "rounded"),
    (lambda: pz.reduce("H(1)", bases="pi"), TypeError, "unknown keyword 'bases'"),
    (lambda: pz.reduce("H(1)", sums="weak"), ValueError, "'strict', 'non-strict', 'lyndon', not 'weak'"),
    (lambda: pz.reduce("H(1)", syntax="maxima"), ValueError, "syntax must be"),
    (lambda: pz.reduce("H(1)", basis="zeta(2"), ValueError, "basis"),
    (lambda: pz.reduce("H(1)", threads=0), ValueError, "thread"),
    (lambda: pz.reduce("H(1)", time_limit=0), ValueError, "time limit"),
    (lambda: pz.reduce("H(1)", budget=-1), ValueError, "budget"),
    (lambda: pz.reduce("H(1)", progress=1), TypeError, "callable"),
    (lambda: pz.reduce("H(1)", symbols="pi"), ValueError, "cannot be a symbol"),
    (lambda: pz.reduce("a + b", values={"a": "1, b=2"}), ValueError, "value of a"),
    (lambda: pz.reduce("a", values={"a": "1) + (2"}), ValueError, "value of a"),
    (lambda: pz.evaluate("pi", 10**6), OverflowError, "digits"),
    (lambda: pz.evaluate("pi", 10**20), OverflowError, "too large"),
    (lambda: pz.evaluate("pi", 2.5), TypeError, "integer"),
    (lambda: pz.evaluate("H(1)", at="1 +"), ValueError, "in the point"),
    (lambda: pz.expand("H(1)", digits="5"), TypeError, "integer"),
    (lambda: pz.expand("H(1)", at=0, bound=3), ValueError, "do not go with"),
    (lambda: pz.H(1).format("tex"), ValueError, "'latex'"),
    (lambda: pz.symbols("a H_0"), ValueError, "H_0 cannot be a symbol"),
    (lambda: pz.x * pz.z, ValueError, "function of x and the other of z"),
    (lambda: pz.Constant(), TypeError, "result of a function"),
    (lambda: pz.Sequence("n")[-1], ValueError, "from 0 on"),
    (lambda: pz.Sequence("n")[3:], ValueError, "needs an end"),
]


@pytest.mark.parametrize(("call", "kind", "cause"), MISTAKES, ids=[mistake[2] for mistake in MISTAKES])
def test_an_error_is_of_a_usual_kind_and_names_its_cause(call, kind, cause):
    with pytest.raises(kind, match=cause) as caught:
        call()
    back = pickle.loads(pickle.dumps(caught.value))
    assert (type(back), str(back)) == (type(caught.value), str(caught.value))


@pytest.mark.parametrize("read", [pz.reduce, pz.expand, lambda text: pz.evaluate(pz.parse(text))])
def test_a_position_counts_characters(read):
    text = "π × ζ(3) + H(2,0)"
    with pytest.raises(pz.SourceError) as caught:
        read(text)
    error = caught.value
    assert (error.text, error.start, error.end) == (text, text.index("0"), text.index("0") + 1)
    assert str(error).splitlines()[1:] == ["  " + text, " " * (2 + error.start) + "^"]


@pytest.mark.parametrize(
    ("mistaken", "advice", "mended"),
    [
        (lambda: pz.reduce("cf"), "symbols=", lambda: pz.reduce("cf", symbols="cf")),
        (lambda: pz.reduce("dilog(1)"), "syntax=", lambda: pz.reduce("dilog(1)", syntax="gp")),
        (lambda: pz.evaluate("H(1)"), "at=", lambda: pz.evaluate("H(1)", at=2)),
        (lambda: pz.evaluate("H(-1)", at=0.5), "parity=", lambda: pz.evaluate("H(-1)", at=0.5, parity="odd")),
        (lambda: pz.reduce("sum(H_k/k!, k=1..inf)"), "`evaluate`", lambda: pz.evaluate("sum(H_k/k!, k=1..inf)")),
    ],
)
def test_advice_is_in_the_terms_of_python_and_works(mistaken, advice, mended):
    with pytest.raises(pz.InputError, match=advice):
        mistaken()
    assert mended()


def test_a_value_over_the_budget_advises_a_table_that_helps(tmp_path):
    with pz.settings(budget=0, cache=tmp_path):
        with pytest.warns(pz.PolyzetaWarning, match=r"table\(17, depth=2\)"):
            assert pz.reduce("zeta(14,3)") == pz.zeta(14, 3)
        pz.table(17, depth=2)
        assert "zeta(17)" in str(pz.reduce("zeta(14,3)"))


def test_notes_are_warnings_at_the_line_of_the_call():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = pz.reduce("theta(N-3)*zeta(-1)")
    assert [(each.category, each.filename) for each in caught] == [
        (pz.PolyzetaWarning, __file__),
        (pz.Note, __file__),
    ]
    assert result.notes == tuple(str(each.message) for each in caught)


def test_a_cache_that_cannot_be_written_is_a_warning(tmp_path):
    (tmp_path / "file").touch()
    with pytest.warns(pz.PolyzetaWarning, match="cache"):
        pz.table(17, depth=2, cache=tmp_path / "file/cache")
