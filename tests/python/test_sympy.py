import pickle
import random
from fractions import Fraction

import mpmath
import numpy
import pytest
import sympy
from conftest import rows_of
from sympy import Integral, Rational, Sum, harmonic, log, oo, pi

import polyzeta as pz
from polyzeta.sympy import HPL, Goncharov, HarmonicSum, MultiplePolylog, MultipleZeta, doit

k, j, n = sympy.symbols("k j n", integer=True, positive=True)
x, z, t = sympy.symbols("x z t")
DIGITS = 25


def assert_close(ours, theirs):
    with mpmath.workdps(DIGITS):
        real, imaginary = sympy.N(theirs, DIGITS).as_real_imag()
        assert mpmath.almosteq(ours.to_mpmath(), mpmath.mpc(str(real), str(imaginary)), 1e-20, 1e-20)


def random_formula(generator, variable):
    def indices(is_convergent=False):
        word = [generator.choice([1, 1, 2, 3, -1, -2]) for _ in range(generator.randint(1, 3))]
        return ",".join(map(str, [2, *word[1:]] if is_convergent and word[0] == 1 else word))

    surd = generator.choice(["1/2", "-1/3", "I", "sqrt(2)/2", "(1+I)/3", "3", "-2"])
    atoms = {
        "": [
            f"zeta({indices(True)})",
            f"zetastar({indices(True)})",
            f"Li({indices()}; {surd})",
            f"Im(Li(2,1; {surd}, I/2))",
            f"log({surd})",
            *["gamma", "pi", "catalan", "dirichlet_l(2,-3)", "atan(1/3)", "H(2; 1/3)", "sqrt(-3)", "cf", "1/nf"],
        ],
        "N": [
            f"H({indices()})",
            f"S({indices()}; 2*N+1)",
            f"H(2,1; {surd},-1; N)",
            f"({surd})^N",
            *["1/(N+2)", "N", "log(N)", "binomial(2*N,N)", "sum(H_k/(2*k+1)/binomial(2*k,k), k=1..N)"],
        ],
        "z": [f"Li({indices()}; z)", f"G(0,{surd}; z)", "log(z)", "z/(1+z)", "nielsen(1,2; z)"],
        "x": [f"HPL({indices()}; x)", "HPL(1,0; x)", "HPL(0; x)", "1/(1+x)"],
    }
    terms = (
        f"({Fraction(generator.randint(-9, 9), generator.randint(1, 5))})*{generator.choice(atoms[''])}"
        f"*{generator.choice(atoms[variable])}^{generator.randint(1, 2) if variable != 'N' else 1}".replace(
            "^N^1", "^N"
        )
        for _ in range(3)
    )
    return " + ".join(terms)


@pytest.mark.parametrize("variable", ["", "N", "z", "x"])
@pytest.mark.parametrize("seed", range(20))
def test_conversions_to_sympy_and_back_keep_the_value(seed, variable, quiet):
    text = random_formula(random.Random(f"{variable}{seed}"), variable)
    values = {"cf": Fraction(4, 3), "nf": 5}
    point = {"": None, "N": 4}.get(variable, Fraction(1, 5))
    with pz.settings(symbols="cf,nf", budget=0):
        expected = pz.evaluate(text, DIGITS, at=point, values=values)
        for formula in (pz.parse(text), pz.reduce(text)):
            converted = formula.to_sympy()
            assert pz.evaluate(converted, DIGITS, at=point, values=values) == expected
            assert pz.reduce(converted).equals(formula)
            # SymPy computes its own functions, so this does not rest on polyzeta's reading of them.
            numbers = {symbol: values.get(str(symbol), point) for symbol in converted.free_symbols}
            assert_close(expected, converted.subs(numbers).doit(deep=variable == "N"))


FUNCTIONS = """
    exp log sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan acot asec acsc asinh acosh atanh
    acoth asech acsch Abs arg conjugate re im sqrt cbrt
"""


@pytest.mark.parametrize("name", FUNCTIONS.split())
def test_functions_have_sympys_branches(name, quiet):
    for point in (Rational(1, 3), -Rational(1, 3), 3, -3, 2 * sympy.I, -2 * sympy.I, sympy.I / 2, -1 - sympy.I):
        value = getattr(sympy, name)(point, evaluate=False)
        assert_close(pz.evaluate(value, DIGITS), value)


@pytest.mark.parametrize(
    "value",
    [
        sympy.polylog(3, 5),
        sympy.polylog(-2, Rational(1, 3)),
        sympy.zeta(3, Rational(1, 4)),
        sympy.zeta(Rational(1, 2)),
        sympy.polygamma(2, Rational(2, 3)),
        sympy.gamma(Rational(1, 3)) * sympy.E * sympy.GoldenRatio,
        sympy.stieltjes(1),
        Sum(k**2, (k, 7, 2)),
        Sum(j / k, (j, 1, k), (k, 1, 5)),
        Sum(sympy.catalan(k) * sympy.ff(k, 2) / sympy.rf(3, k) * sympy.factorial2(2 * k - 1), (k, 1, 4)),
        sympy.Product(1 + 1 / k**2, (k, 1, 6)),
        Sum(0.5**k * sympy.KroneckerDelta(k, 2), (k, 1, 3)),
    ],
    ids=str,
)
def test_sympys_other_functions(value, quiet):
    assert_close(
        pz.evaluate(value, DIGITS), sympy.nsimplify(value.doit()) if value.has(sympy.Float) else value.doit()
    )


@pytest.mark.parametrize("row", rows_of("integrals.tsv")[:12], ids=lambda row: row["integral"])
def test_integrals_go_through_sympy(row, quiet):
    closed = doit(pz.parse(row["integral"]).to_sympy())
    assert not closed.has(Integral)
    assert abs(closed.evalf(30) - sympy.Float(row["value"], 30)) < 1e-25


def test_what_sympy_cannot_do_comes_back_in_closed_form():
    series = Sum(harmonic(k) ** 2 / k**2, (k, 1, oo))
    integral = Integral(log(x) * log(1 - x) ** 2 / x, (x, 0, 1))
    assert series.doit().has(Sum)
    assert pz.reduce(series).to_sympy() == 17 * pi**4 / 360
    assert doit(sympy.Eq(t, sympy.sin(integral) + series)) == sympy.Eq(
        t, sympy.sin(-(pi**4) / 180) + 17 * pi**4 / 360
    )
    assert doit(Sum(harmonic(k, 2) / k**6, (k, 1, oo))).atoms(MultipleZeta) == {MultipleZeta(6, 2)}
    assert doit(Integral(1 / (t * (1 - x)), (x, 0, t), (t, 0, 1))) == pi**2 / 6
    assert doit(sympy.Matrix([series]))[0] == 17 * pi**4 / 360


def test_what_has_no_closed_form_stays():
    series = Sum(sympy.besselj(k, 1), (k, 1, oo))
    with pytest.warns(pz.PolyzetaWarning, match="stays as it is.*besselj"):
        assert doit(series + Sum(1 / k**2, (k, 1, oo))) == series + pi**2 / 6


def test_symbols_come_back_as_themselves():
    m, a, odd = sympy.Symbol("m", integer=True), sympy.Symbol("gamma", real=True), sympy.Symbol("a'; b")
    closed = doit(Sum(a * harmonic(k) + odd * x, (k, 1, m)))
    assert closed.free_symbols == {m, a, odd, x}
    assert (closed - a * ((m + 1) * harmonic(m) - m) - odd * x * m).expand() == 0
    with pytest.warns(pz.Note, match="holds for 0 < t < 1"):
        assert doit(Sum(t**k / k**2, (k, 1, oo))) == sympy.polylog(2, t)
    with pytest.warns(pz.Note, match="holds for x > 0"):
        assert doit(Integral(log(1 + x) / x, x)) == -sympy.polylog(2, -x)
    assert doit(Integral(x ** (n - 1) * log(1 - x), (x, 0, 1))) == -harmonic(n) / n
    assert (pz.reduce(harmonic(n)) * n + pi).to_sympy() == n * harmonic(n) + pi
    assert pickle.loads(pickle.dumps(pz.reduce(harmonic(n)))).to_sympy() == harmonic(n)
    assert pz.H(2).to_sympy(m) == harmonic(m, 2)
    assert pz.reduce(Sum(k, (k, 1, m)) * harmonic(n), values={m: 3}).to_sympy() == 6 * harmonic(n)
    with pytest.warns(pz.Note, match="m is read as the variable N"):
        assert pz.expand(harmonic(m), order=0).to_sympy().removeO() == log(m) + sympy.EulerGamma


def test_a_range_that_runs_backwards_stays_empty():
    converted = pz.parse("sum(sum(j, j=k..2), k=1..N)").to_sympy(n)
    assert converted.subs(n, 6).doit() == pz.parse(converted)(6) == 5


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        (Sum(sympy.Float(0.1) ** k, (k, 1, oo)), "not exact"),
        (sympy.Function("f")(n), "no meaning"),
        (sympy.Piecewise((1, n > 2), (0, True)), "no meaning"),
        (sympy.Heaviside(n - 2), "no meaning"),
        (sympy.zoo * n, "no meaning"),
        (1 + sympy.O(x), "removeO"),
        (pz.expand("H(1)").to_sympy(), "removeO"),
        (Sum(sympy.Product(2, (j, 4, k)), (k, 1, 7)), "backwards"),
        (harmonic(n) * harmonic(k), "k and n cannot all"),
        (n + sympy.Symbol("n"), "different assumptions"),
        (sympy.Product(k, (k, 5, 2)), "backwards"),
    ],
    ids=str,
)
def test_what_cannot_be_read_wholly_is_refused(expression, cause):
    with pytest.raises(pz.InputError, match=cause):
        pz.reduce(expression)


def test_expansions_keep_their_terms_and_their_remainder(quiet):
    N = sympy.Symbol("N")
    alternating = pz.expand("S(-2)", order=2).to_sympy()
    assert alternating.getO() == sympy.O(N**-3, (N, oo))
    assert alternating.removeO() == (-1) ** N / (2 * N**2) - pi**2 / 12
    assert pz.expand("Li(2; z)", at=0).to_sympy() - (z + z**2 / 4) == sympy.O(z**3)
    assert pz.expand("H(2)", order=0, digits=8).to_sympy().removeO() == sympy.Float("1.6449341", 8)
    assert pz.expand("cf/N", order=0, symbols="cf").to_sympy() == sympy.O(1 / N, (N, oo))
    assert_close(
        pz.evaluate(pz.expand("N!").truncation, DIGITS, at=9), pz.expand("N!").to_sympy().removeO().subs(N, 9)
    )


def test_the_classes_behave_as_sympys_own():
    polylog = MultiplePolylog((2, 1), (z, 1))
    for value in (MultipleZeta(5, -3), polylog, HarmonicSum((2, 1), n), HarmonicSum([2], n, [x]), HPL((1, 0), x)):
        assert sympy.sympify(str(value), {**vars(pz.sympy), "n": n}) == value == pickle.loads(pickle.dumps(value))
        assert sympy.simplify((value + 1) ** 2 - value**2 - 2 * value) == 1
        assert sympy.pretty(value).count(type(value).__name__) == 1
    assert sympy.latex(polylog**2) == r"{\operatorname{Li}_{2,1}\left(z,1\right)}^{2}"
    assert polylog.diff(z) == MultiplePolylog((1, 1), (z, 1)) / z
    assert polylog.subs(z, 0.5).evalf() == pytest.approx(float(pz.Li(2, 1)("1/2")))
    assert sympy.lambdify(z, Goncharov((0, 1), z))(0.25) == pytest.approx(-float(mpmath.polylog(2, 0.25)))
    assert HarmonicSum((1, 1), n).subs(n, 3) == 1
    assert MultipleZeta(6, 2) > 0
    assert sympy.sin(pz.zeta(2)) == sympy.sin(pi**2 / 6)
    assert (MultipleZeta(2 + sympy.I, 1).is_real, MultipleZeta(1, 2).is_finite) == (None, None)
    assert sympy.lambdify(n, HarmonicSum((1, 1), n))(numpy.arange(1, 4)) == pytest.approx([0, 0.5, 1])
    with pytest.raises(TypeError, match="one length"):
        MultiplePolylog((2, 1), (z,))
