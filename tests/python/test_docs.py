"""The examples in the docstrings, in the manual and in the notebook."""

import doctest
import importlib
import pkgutil
import re
from fractions import Fraction

import numpy
import pytest
import sympy
from conftest import ROOT

import polyzeta as pz

MODULES = ["polyzeta", *(f"polyzeta.{module.name}" for module in pkgutil.iter_modules(pz.__path__))]


def failures_of(tests):
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
    return sum(runner.run(test).failed for test in tests)


def test_docstrings(tmp_path):
    names = {"pz": pz, "Fraction": Fraction, "numpy": numpy, "sympy": sympy, "folder": tmp_path}
    tests = [
        test
        for name in MODULES
        for test in doctest.DocTestFinder().find(importlib.import_module(name), globs=names)
        if test.examples
    ]
    assert len(tests) > 50
    with pytest.warns(pz.Note):
        assert failures_of(tests) == 0


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_manual(page, quiet, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"^```pycon\n(.*?)^```", (ROOT / page).read_text(), re.MULTILINE | re.DOTALL)
    assert blocks
    assert failures_of([doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)]) == 0


def test_each_public_name_is_documented():
    manual = (ROOT / "docs/python.md").read_text()
    for name in pz.__all__:
        assert getattr(pz, name).__doc__, name
        assert re.search(rf"\b{name}\b", manual), name


def test_notebook(tmp_path, monkeypatch):
    import nbclient
    import nbformat

    for variable in ("IPYTHONDIR", "JUPYTER_RUNTIME_DIR", "MPLCONFIGDIR"):
        monkeypatch.setenv(variable, str(tmp_path))
    notebook = nbformat.read(ROOT / "docs/examples/quicksort.ipynb", as_version=4)
    nbformat.validate(notebook)

    def shown(cell):
        return [
            output.data["text/latex"]
            for output in cell.get("outputs", ())
            if "text/latex" in output.get("data", ())
        ]

    stored = [shown(cell) for cell in notebook.cells]
    nbclient.NotebookClient(notebook, timeout=120, resources={"metadata": {"path": str(tmp_path)}}).execute()
    assert [shown(cell) for cell in notebook.cells] == stored
    assert any(r"\gamma" in latex for cell in stored for latex in cell)
    assert any(
        "image/png" in output.get("data", ()) for cell in notebook.cells for output in cell.get("outputs", ())
    )
