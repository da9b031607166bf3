import csv
import os
import subprocess
import sys
import warnings
from pathlib import Path

import pytest

import polyzeta as pz

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(autouse=True, scope="session")
def _own_cache(tmp_path_factory):
    os.environ["POLYZETA_CACHE"] = str(tmp_path_factory.mktemp("cache"))
    with pz.settings(cache=os.environ["POLYZETA_CACHE"]):
        yield


@pytest.fixture
def quiet():
    """For a test that is about values, not about the notes on them."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", pz.PolyzetaWarning)
        yield


def rows_of(name):
    lines = (ROOT / "tests/data" / name).read_text().splitlines()
    return list(csv.DictReader((line for line in lines if line[:1] != "#"), delimiter="\t", quoting=csv.QUOTE_NONE))


def in_new_process(script):
    """What a script prints. It must end well, and within a minute."""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=60, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout
