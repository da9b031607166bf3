"""These run only in Sage's own Python."""

import pytest

import polyzeta as pz

sage = pytest.importorskip("sage.all")
k, n, x = sage.var("k n x")


def test_sages_numbers_are_taken():
    two, half = sage.Integer(2), sage.QQ((1, 2))
    assert pz.H(two, 1) * half == half * pz.H(2, 1) == pz.H(2, 1) / two == pz.H(2, 1) * sage.RealNumber("0.5")
    assert pz.evaluate(pz.H(1) ** two, digits=two + 3, at=half) == pz.evaluate("H(1)^2", 5, at="1/2")
    assert pz.evaluate(pz.H(1), at=sage.RealNumber("0.5")) == pz.evaluate(pz.H(1), at=half)
    assert pz.expand(pz.H(1), order=two) == pz.expand(pz.H(1))
    assert pz.Sequence("n!")[two + 2] == 24


def test_sages_expressions_are_taken(quiet):
    series = sage.sum(sage.harmonic_number(k) ** 2 / k**2, k, 1, sage.oo, hold=True)
    assert pz.reduce(series).to_sage() == 17 * sage.pi**4 / 360
    integral = sage.integrate(sage.log(x) * sage.log(1 - x) ** 2 / x, x, 0, 1, hold=True)
    assert pz.reduce(integral).to_sage() == -(sage.pi**4) / 180
    assert pz.reduce(sage.Multizeta(3, 5) - 2 * sage.Multizeta(1, 2) / 3).equals("zeta(5,3) - 2/3*zeta(3)")
    assert pz.reduce(sage.sum(sage.RealNumber("0.5") ** k / k, k, 1, sage.oo, hold=True)) == pz.log(2)
    assert pz.identify(sage.zeta(3).n(digits=40) / 7, 3) == pz.zeta(3) / 7


@pytest.mark.parametrize(
    "text",
    [
        "zeta(5,3)*gamma + zeta(-5,1) + catalan*dirichlet_l(2,-3) + 1/2",
        "Im(Li(3; 1/2 + I/2)) + Li(2,1; 1/3,-1)*sqrt(3)*log(2)",
        "H(2,1)/(N+1) + (-1)^N*S(-2,1) + H(3)*binomial(2*N,N) + H(2; 1/2; N)",
        "Li(2,1; z)*log(z) + Li(3; z/7)",
        "HPL(1,0,-1; x)",
        "7/3",
    ],
)
def test_conversions_keep_the_value(text, quiet):
    converted = pz.parse(text).to_sage()
    point = 3 if "N" in text else sage.QQ((1, 4)) if converted.variables() else None
    expected = pz.evaluate(text, 30, at=point)
    assert pz.evaluate(converted, 30, at=point) == expected
    number = converted.subs(dict.fromkeys(converted.variables(), point)).n(digits=30)
    assert abs(number - expected.to_sage()) < 1e-25
    assert sage.latex(converted)


def test_results_are_at_home():
    assert sage.SR(pz.zeta(2)) == sage.pi**2 / 6
    assert sage.latex(pz.zeta(2, 1)) == r"\zeta(2,1)"
    assert pz.expand("H(2)", order=1).to_sage() == sage.pi**2 / 6 - 1 / n
    assert pz.evaluate("pi", 50).to_sage().prec() >= 166
