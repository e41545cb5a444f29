"""Builds an example by its Makefile, in the test's folder."""

import os
import shlex
import shutil

from harness import CC, ROOT, SANITIZER_FLAGS, SLRC, ScratchTest, require


class ExampleTest(ScratchTest):
    def make(self, example: str, *flags: str) -> None:
        require("make")
        shutil.copytree(ROOT / "examples" / example, self.folder, dirs_exist_ok=True)
        script = f'#!/bin/sh\nexec {shlex.quote(str(SLRC))} --verify "$@"\n'
        wrapper = self.write("bin/slrc", script)
        wrapper.chmod(0o755)
        path = f"{wrapper.parent}{os.pathsep}{os.environ['PATH']}"
        cflags = " ".join([*flags, *SANITIZER_FLAGS])
        made = self.execute("make", "-B", f"CC={CC}", f"CFLAGS={cflags}", env={"PATH": path})
        self.assertEqual(made.stderr, "")
