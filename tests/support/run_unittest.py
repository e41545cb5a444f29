"""Runs one unittest file for CTest: run_unittest.py FILE [CLASS[.METHOD]...]

A file with no tests fails, and one whose tests all skip is reported as skipped.
"""

import importlib
import sys
import unittest
from pathlib import Path

SKIPPED = 77


def main(file: Path, names: list[str]) -> int:
    sys.path.insert(0, str(file.parent))
    module = importlib.import_module(file.stem)
    result = unittest.main(module, argv=[file.name, *names], exit=False).result
    if not result.wasSuccessful():
        return 1
    if result.skipped and len(result.skipped) >= result.testsRun:
        return SKIPPED
    return 0 if result.testsRun else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), sys.argv[2:]))
