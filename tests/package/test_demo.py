"""bootstrap/run, on a machine made to lack m4 and with an apt-get that only pretends."""

import os
import shutil

from harness import ROOT, SLRC, ScratchTest


class Demo(ScratchTest):
    def setUp(self):
        super().setUp()
        self.tools = self.folder / "tools"
        self.tools.mkdir()
        for name in "sh dirname getconf env rm cp ln cat cc as ld make".split():
            (self.tools / name).symlink_to(shutil.which(name))
        self.script("id", "echo 0")
        # The build itself is the one under test already.
        self.script("cmake", 'ln -sf "$SLRC" "$BUILD_DIR/slrc"')
        (self.folder / "my build").mkdir()
        self.env = {"PATH": str(self.tools), "BUILD_DIR": "my build", "SLRC": str(SLRC)}

    def script(self, name, text):
        self.write(self.tools / name, f"#!/bin/sh\n{text}\n").chmod(0o755)

    def test_it_installs_what_is_missing_and_runs_the_calculator(self):
        install_m4 = f'[ "$1" = update ] || ln -s "{shutil.which("m4")}" tools'
        self.script("apt-get", f'echo "$*" >>requests\n{install_m4}')
        printed = self.execute(ROOT / "bootstrap/run", "demo", env=self.env).stdout
        self.assertIn("installing what is missing: m4\n", printed)
        self.assertRegex(self.read("requests"), r"\Aupdate.*\ninstall .* m4\n\Z")
        self.assertIn("\n42\n", printed)
        again = self.execute(ROOT / "bootstrap/run", "demo", env=self.env)
        self.assertNotIn("installing", again.stdout)

    def test_without_apt_it_names_what_is_missing(self):
        result = self.execute(ROOT / "bootstrap/run", "demo", env=self.env, status=1)
        self.assertRegex(result.stderr, "install these .*: m4\n")
        self.assertEqual(os.listdir(self.folder / "my build"), [])
