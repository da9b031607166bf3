"""Each function against the command, against reference values, or against a count by hand."""

import itertools
import math
import os
import shutil
import subprocess
from fractions import Fraction

import mpmath
import numpy
import pytest
from conftest import rows_of

import polyzeta as pz


def command(*arguments):
    program = os.environ.get("POLYZETA_COMMAND") or pytest.skip("POLYZETA_COMMAND does not name the command")
    return subprocess.run([program, *arguments], capture_output=True, text=True, check=True).stdout.rstrip("\n")


CALLS = [
    (pz.reduce, "sum(H_k^2, k=1..N)", {"sums": "lyndon"}, "reduce --sums lyndon"),
    (pz.reduce, "(-1)^N*S(-2,1)", {"parity": "odd", "sums": "non-strict"}, "reduce --from odd --sums non-strict"),
    (pz.reduce, "zeta(3,5)*cf", {"syntax": "sage", "symbols": ["cf"]}, "reduce --syntax sage --symbols cf"),
    (pz.reduce, "zeta(p,1)", {"values": {"p": 5}, "basis": "even"}, "reduce --set p=5 --basis even"),
    (pz.expand, "H(1,2)", {"order": 3, "scale": "harmonic"}, "expand --order 3 --scale harmonic"),
    (
        pz.expand,
        "H(2,1)",
        {"digits": 9, "bound": 4, "method": "radford"},
        "expand --digits 9 --bound 4 --method radford",
    ),
    (pz.expand, "S(-2,1)", {"at": -1, "parity": "even"}, "expand --at -1 --from even"),
    (pz.expand, "N!", {}, "expand"),
    (pz.constant, "H(1,1,2)", {"scale": "shifted", "digits": 12}, "constant --scale shifted --digits 12"),
    (pz.evaluate, "S(-2,1)", {"at": Fraction(1, 2), "parity": "odd"}, "eval --at 1/2 --from odd"),
    (pz.evaluate, "Li(2,1; z)", {"at": pz.sqrt(2) / 2, "digits": 50}, "eval --at sqrt(2)/2 --digits 50"),
    (
        pz.identify,
        "0.91596559417721901505460351493238411",
        {"weight": 2, "level": 4},
        "identify --weight 2 --level 4",
    ),
    (pz.mellin, "HPL(-1,0; x)/(1+x)", {"parity": "even"}, "mellin --from even"),
    (pz.inverse_mellin, "S(-2,1)", {"parity": "odd"}, "inverse-mellin --from odd"),
    (pz.derivative, "Li(2,1; z)^2", {}, "polylog derivative"),
    (pz.theta, "Li(2,1; z)/(1-z)", {}, "polylog theta"),
    (pz.primitive, "Li(2; z)/(1+z)^2", {}, "polylog primitive"),
    (pz.limit, "Li(2; -z) + log(z)^2/2", {"at": "inf"}, "polylog limit --at inf"),
    (pz.connect, "Li(2,1; z)", {}, "polylog connect"),
    (pz.coefficient, "Li(2; z)^2", {}, "polylog coefficient"),
    (pz.generating_function, "N*H(1)", {}, "polylog generating"),
    (pz.check, "H(1,2)", {"order": 1}, "check --order 1"),
    (pz.coaction, "zeta(5,3)", {}, "word coaction"),
]


@pytest.mark.parametrize(("function", "text", "options", "line"), CALLS, ids=[call[3] for call in CALLS])
def test_a_function_gives_what_its_command_does(function, text, options, line, quiet):
    words = line.split()
    names = list(itertools.takewhile(lambda word: not word.startswith("--"), words))
    result = function(text, **options)
    for name in ("text", "json"):
        assert result.format(name) == command(*names, text, *words[len(names) :], "--format", name)


def texts_of_every_kind():
    yield from (row["pasted"] for row in rows_of("notation.tsv"))
    yield from (row["integral"] for row in rows_of("integrals.tsv"))
    yield from (row["sum"] for row in rows_of("general-sums.tsv"))
    yield from (row["expression"] for row in rows_of("recurrences.tsv"))
    yield from (row["input"] for row in rows_of("digits.tsv")[:6])
    yield from (
        "-(-N)^2 - (2 - N)/(3/N)/2^-N^1 - -1",
        "sum(sum(1/k^2, k=1..k)/k, k=1..N) + sum(N/N^3, N=1..inf)",
        "Sum(k, (k, 5, n)) + zeta(-1) + zeta(3, 2)",
        "euler_transform(H(1)/(N+1))*zeta({2}^2, 1)",
        "integrate(integrate(1/(1-z*t), t=0..1), z=0..x)",
        "Integrate[Log[1-t]/t, t]",
        "Sum[Zeta[k] - 1, {k, 2, 6}] + PolyLog[-2, 1/3]",
        "u(n) = 2u(n-1) + 1 for n >= 3; u(2) = 5; v(n) = v(n-1) + u(n+2); v(0) = 0; v(N)^2",
        "convolution(plus(1/(1-x)), x) + H_{1,0}",
    )


def outcome(text):
    """Its closed form, or else its digits, or else that it is refused."""
    for function in (pz.reduce, lambda formula: pz.evaluate(formula, 15)):
        try:
            return function(text)
        except pz.InputError:
            continue
    return None


@pytest.mark.parametrize("text", list(texts_of_every_kind()))
def test_the_text_of_an_expression_means_what_was_read(text, quiet):
    with pz.settings(symbols="auto" if "x" not in text else ()):
        try:
            expression = pz.parse(text)
        except pz.InputError:
            assert outcome(text) is None
            return
        assert outcome(str(expression)) == outcome(text)


def test_identify_takes_every_kind_of_decimal(quiet):
    with mpmath.workdps(40):
        for decimal in (mpmath.zeta(3) * 7 / 4, pz.evaluate("7/4*zeta(3)"), 1.75 * float(mpmath.zeta(3))):
            assert pz.identify(decimal, weight=3) == 7 * pz.zeta(3) / 4
        assert str(pz.identify(mpmath.zeta(3) / mpmath.pi, 0, constants=pz.zeta(3) / pz.pi)) == "zeta(3)/pi"
    with pytest.warns(pz.PolyzetaWarning) as caught:
        assert pz.identify("0.1234567890987654321357924680") is None
    assert "no closed form" in str(caught[0].message)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_files(encoding, tmp_path):
    path = tmp_path / "für loops.h"
    text = "* Müller's\r\nL g0 = cf*(4*S(R(1),N) - 3);\r\nL bad = S(R(0),N);\r\nL g1 = z2*g0 + [dabc^2/n];\r\n"
    path.write_bytes(text.encode(encoding))
    file = pz.read_file(path, values={"cf": Fraction(4, 3)})
    assert list(file) == ["g0", "bad", "g1"]
    assert file["g0"](2) == 4
    assert pz.reduce(file["g1"]).symbols == {"[dabc^2/n]"}
    with pytest.raises(ValueError, match="index cannot be 0"):
        pz.reduce(file["bad"])
    with pytest.raises(KeyError):
        file["g2"]
    with pytest.raises(FileNotFoundError):
        pz.read_file(tmp_path / "missing")


def test_no_statement_of_a_file_is_lost(tmp_path):
    (tmp_path / "list.txt").write_text("zeta(2,1)\na = 1\na = 2\n")
    assert {key: str(value) for key, value in pz.read_file(tmp_path / "list.txt").items()} == {
        0: "zeta(2,1)",
        1: "1",
        "a": "2",
    }


def test_tables_have_every_value():
    assert len(pz.table(8)) == 2**7 - 1
    for value, reduced in pz.table(3, level=2, basis="half").items():
        assert pz.evaluate(value) == pz.evaluate(reduced)
    with pytest.warns(pz.Note, match="recognised"):
        rows = pz.table(2, level=4)
    assert all(complex(value) == pytest.approx(complex(reduced)) for value, reduced in rows.items())


def test_a_report_keeps_its_labels_as_text(tmp_path):
    document = pz.report({r"50% of \input": pz.H(1, 2)}, tmp_path / "r.tex", title="a_b")
    assert (tmp_path / "r.tex").read_text() == document
    assert r"50\%" in document
    assert r"of \input" not in document
    with pytest.raises(OSError, match="missing"):
        pz.report(pz.H(1), tmp_path / "missing/r.tex")
    if shutil.which("pdflatex"):
        pz.report([pz.zeta(3, 1)], tmp_path / "r.pdf")
        assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")


def test_prepared_formulas_take_arrays_of_any_layout():
    formula = pz.S(-2, 1) * pz.zeta(2) / (pz.N + 1)
    prepared = pz.prepare(formula, parity="even")
    points = (numpy.arange(24).reshape(2, 3, 4) / 4 + 1j).transpose()[::2]
    values = prepared(points)
    assert (values.shape, values.dtype) == (points.shape, numpy.complex128)
    for point, value in zip(points.flat, values.flat, strict=True):
        assert (
            value
            == prepared(point)
            == pytest.approx(complex(pz.evaluate(formula, at=point, parity="even")), rel=1e-12)
        )
    assert prepared([2, 4]) == pytest.approx([float(formula(2)), float(formula(4))])
    assert prepared(numpy.empty((0, 3))).shape == (0, 3)
    assert pz.prepare("sum(H_k, k=1..N)")(numpy.float32(3)) == pytest.approx(13 / 3)


def test_prepared_formulas_name_what_is_wrong():
    with pytest.raises(ValueError, match=r"at N = -2\b"):
        pz.prepare(pz.H(1))(numpy.array([1, -2, 3]))
    with pytest.raises(ValueError, match="parity="):
        pz.prepare(pz.S(-1))
    with pytest.raises(TypeError):
        pz.prepare(pz.H(1))(["1"])
    for formula in (pz.Li(2), pz.H(1) / pz.H(2), "d(n) = n*d(n-1) + 1; d(0) = 1"):
        with pytest.raises(pz.InputError):
            pz.prepare(formula)


def test_words_multiply_as_their_values_do():
    u, v = pz.Word([2, 1]), pz.Word([3])
    assert u.stuffle(v).harmonic_sum()(6) == (pz.H(2, 1) * pz.H(3))(6)
    assert u.stuffle(v, -1).harmonic_sum("non-strict").equals(pz.S(2, 1) * pz.S(3))
    assert u.convert().shuffle(v.convert()).zeta().equals(u.zeta() * v.zeta())
    assert u.to_strict().zeta().equals(pz.zetastar(2, 1))
    assert u.to_strict().to_non_strict() == u == u.hoffman_dual().hoffman_dual()
    assert sum(pz.shuffle("abc", "ab").terms.values()) == math.comb(5, 2)
    assert (u * v).letters == (2, 1, 3)
    assert (u + 1) ** 2 == u * u + 2 * u + 1
    assert u - u == 0
    assert hash(u - u + 3) == hash(3)
    with pytest.raises(ValueError, match="different alphabets"):
        u * pz.Word("x0")


def test_the_structure_of_words():
    series = pz.Word("exp(a)*exp(b)", weight=3)
    assert series.is_group_like(3)
    assert not series.is_primitive()
    assert pz.Word(str(series.in_basis("pbw"))) == series
    assert pz.Word(str(pz.Word("y1y2").radford())) == pz.Word("y1y2")
    assert [word.is_lyndon() for word in pz.lyndon_words(3, "abc")] == [True] * 8
    assert pz.Word("y1y2").antipode() == pz.Word("y3 + y2y1")
    assert pz.Word("x1x0x1").regularise() == -2 * pz.Word("x0x1x1")
    assert str(pz.Word("y2").coproduct()) == "tensor(1,y2) + tensor(y2,1) + tensor(y1,y1)"


def test_sequences():
    catalan = pz.Sequence("binomial(2n,n)/(n+1)")
    terms = [math.comb(2 * n, n) // (n + 1) for n in range(100)]
    assert list(itertools.islice(catalan, 100)) == terms
    assert catalan[3:20:4] == terms[3:20:4]
    assert catalan.modulo(99, 1009) == terms[99] % 1009
    assert float(catalan.decimal(99)) == float(terms[99])
    assert (catalan**2 / catalan - 1).subsequence(2, 1)[7] == terms[15] - 1
    assert {catalan: 1}[pz.Sequence.algebraic("y = 1 + x*y^2")] == 1
    assert catalan.annihilator(catalan) == 0
    assert pz.reduce(catalan)(9) == terms[9]
    assert pz.Sequence(pz.H(1))[4] == Fraction(25, 12)
    assert pz.Sequence("binomial(n,100)") != 0
    assert (catalan + catalan * 2).with_lower_order().annihilator.order == 1


def test_a_missing_term_stops_only_what_needs_it():
    sequence = pz.Sequence("(n-2)*u(n+1) = u(n); u(0) = 1")
    terms = iter(sequence)
    assert [next(terms) for _ in range(3)] == [1, Fraction(-1, 2), Fraction(1, 2)]
    with pytest.raises(LookupError) as caught:
        next(terms)
    assert caught.value.index == 3


def test_a_doubtful_guess_is_refused():
    with pytest.raises(RuntimeError, match="no recurrence"):
        pz.Sequence.guess([2, 3, 5, 7, 11, 13, 17, 19])
    with pytest.raises(RuntimeError, match="index 19"):
        pz.Sequence.guess([2**n for n in range(19)] + [5])


def test_operators():
    a, b = pz.OreOperator("S^2 - S - 1"), pz.OreOperator("n*S - n - 1")
    quotient, remainder = divmod(a, b)
    assert quotient * b + remainder == a
    assert (a * b).gcrd(b) == b
    assert b.rational_solutions() == [pz.N]
    assert a.symmetric_product(a)(pz.Sequence("F(n+2) = F(n+1) + F(n); F(0) = 0; F(1) = 1") ** 2) == 0


def test_counts(quiet):
    steps = [-2, 1, 2]
    by_hand = [
        sum(min(itertools.accumulate((0, *walk))) >= 0 for walk in itertools.product(steps, repeat=n))
        for n in range(8)
    ]
    assert pz.counting.walks(7, steps, "meander") == by_hand
    assert pz.counting.trees(30, 3, modulus=97) == [count % 97 for count in pz.counting.trees(30, 3)]
    for count, law in [
        (pz.counting.alcohols, pz.counting.alcohol_growth()),
        (pz.counting.alkanes, pz.counting.alkane_growth()),
        (lambda n: pz.counting.walks(n, [-1, 0, 1]), pz.counting.walk_growth([-1, 0, 1])[0]),
    ]:
        assert count(500)[-1] == pytest.approx(
            float(law.constant) * float(law.rate) ** 500 * 500**law.exponent, rel=0.01
        )
    level = [pz.counting.NumericalSemigroup([1])]
    for count in pz.counting.semigroups(6):
        assert len(set(level)) == count
        level = [child for parent in level for child in parent.children()]
    assert all(len(each.gaps()) == 7 and each.wilf_number >= 0 and 0 in each.apery_set() for each in level)


def test_quadtrees():
    trees = pz.quadtrees
    assert trees.split_probability(2, 7, 3) == Fraction(319, 2940)
    assert sum(trees.arity_probability(2, 5, k) for k in range(5)) == 1
    assert trees.orthant_probability(2, 7, [0]) == Fraction(1, 49)
    assert trees.mean(2, 6, pz.N) == trees.mean(2, 6, trees.Toll.path_length())
    assert trees.mean(3, 6, trees.Toll(first=[0, 1])) == trees.mean(3, 6, trees.Toll.children(0))
    assert trees.leaves_variance(1, 9) == Fraction(2 * 10, 45)
    assert float(trees.leaves_variance_slope(1, digits=20)) == pytest.approx(2 / 45)
