"""Runs the audit as a test of a pytest suite. Set LIBRARY, and add the flags of its promise."""
import os
import subprocess
import sys

import pytest

LIBRARY = "my_package:decompose"
FLAGS = ["--as", "valid"]


def test_birkhoff_laws():
    audit = subprocess.run(
        ["npx", "--no", "birkhoff-check", "audit", "--python", LIBRARY, *FLAGS],
        # The audit then imports the library just as pytest would.
        env={**os.environ, "PYTHON": sys.executable, "PYTHONPATH": os.pathsep.join(sys.path)},
        capture_output=True,
        encoding="utf-8",
    )
    # An inconclusive audit, which exits with 3, has not passed either.
    if audit.returncode != 0:
        pytest.fail(audit.stdout + audit.stderr, pytrace=False)
