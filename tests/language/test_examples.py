"""The example languages, built by their Makefiles, and the pages that teach them."""

import os
import shutil

from harness import (
    CC, ROOT, SANITIZER_FLAGS, SLRC, STRICT_FLAGS, ScratchTest, check_transcript, require
)


class Examples(ScratchTest):
    def setUp(self):
        super().setUp()
        require("re2c", "make")

    def make(self, name):
        shutil.copytree(ROOT / "examples" / name, self.folder, dirs_exist_ok=True)
        flags = " ".join([*SANITIZER_FLAGS, *STRICT_FLAGS])
        path = f"{SLRC.parent}{os.pathsep}{os.environ['PATH']}"
        result = self.execute("make", "-B", f"CC={CC}", f"CFLAGS={flags}", env={"PATH": path})
        self.assertNotIn("warning", result.stderr.replace("make: warning", ""))
        return self.folder / name

    def test_config(self):
        tree = self.execute(self.make("config"), "server.conf").stdout
        beginning = 'file 2:1-6:2\n  entry 2:1-2:19\n    NAME "ports" 2:1-2:6\n'
        self.assertTrue(tree.startswith(beginning))
        self.assertIn('\n    "extends" 4:19-4:26\n    NAME "defaults" 4:27-4:35\n', tree)

    def test_reference(self):
        check_transcript(self, "doc/languages.md")
