"""Whatever goes wrong, earlier files stay whole, no temporary is left, and a failure says why."""

import fcntl
import os
import resource
import shutil
import signal
import stat
import subprocess
import sys
import time
import unittest
from pathlib import Path

from harness import CC, SLRC, ScratchTest
from samples import COUNTER

OUTPUTS = ["parser.c", "parser.h", "parser.output"]
NEWER = COUNTER.replace("LETTER", "NEWER")
NOBODY = 65534


class FaultTest(ScratchTest):
    """Begins with the outputs of one grammar, and a newer grammar in its place."""

    def setUp(self):
        super().setUp()
        self.write("g.y", COUNTER)
        self.slrc("-dv", "g.y")
        self.write("g.y", NEWER)

    def snapshot(self):
        return {name: (self.folder / name).is_file() and self.read(name) for name in self.files()}

    def start(self, *arguments, program=SLRC, env=(), **options):
        process = subprocess.Popen(
            [program, *arguments],
            cwd=self.folder,
            env={**os.environ, **dict(env)},
            stderr=subprocess.PIPE,
            text=True,
            **options,
        )
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def check_failure(self, reason, *arguments, **options):
        before = self.snapshot()
        process = self.start(*(arguments or ["-dv", "g.y"]), **options)
        self.assertRegex(process.communicate()[1], f"error: .*{reason}")
        self.assertEqual(process.returncode, 1)
        self.assertEqual(self.snapshot(), before)

    def script(self, name, text):
        self.write(name, f"#!/bin/sh\n{text}\n").chmod(0o755)
        return str(self.folder / name)

    def fifo(self, name):
        os.mkfifo(self.folder / name)
        return self.folder / name

    def wait_for(self, condition):
        while not condition():
            time.sleep(0.005)


class Guards(FaultTest):
    def test_a_bad_grammar(self):
        self.write("g.y", "%%\ns : 'a' | 'b' { unclosed( ;\n%%\nint main(void) { return 0; }\n")
        self.check_failure("")
        self.assertIn("g.y:2:15: error: ", self.slrc("g.y", status=1).stderr)

    def test_files_that_slrc_did_not_write(self):
        for name in "parser.h", "parser.c":
            self.write(name, "int written_by_hand;\n")
            self.check_failure(f"{name}, which slrc did not write")
        self.slrc("-do", "parser.c", "g.y")
        self.assertIn("NEWER", self.read("parser.h"))

    def test_a_header_that_is_not_asked_for_is_not_in_the_way(self):
        self.write("parser.h", "int written_by_hand;\n")
        self.slrc("g.y")
        self.assertEqual(self.read("parser.h"), "int written_by_hand;\n")

    def test_an_output_that_names_an_input(self):
        (self.folder / "soft.c").symlink_to("g.y")
        os.link(self.folder / "g.y", self.folder / "hard.c")
        for option in "-og.y", "-o./g.y", "-osoft.c", "-ohard.c", "-Hg.y", "--html=g.y":
            self.check_failure("which is the grammar", option, "g.y")
        with open(self.folder / "g.y") as grammar:
            self.check_failure("which is the grammar", "-og.y", "-", stdin=grammar)
        self.write("mine.m4", "text")
        self.check_failure("which is the skeleton", "-Smine.m4", "-omine.m4", "g.y")

    def test_two_outputs_with_one_name(self):
        self.check_failure("which is the parser", "-do", "new.h", "g.y")
        self.check_failure("which is the header", "-Hnew", "--graph=./new", "g.y")


class Writing(FaultTest):
    def test_a_missing_folder_and_a_folder_in_the_way(self):
        self.check_failure("absent/x.h: No such file", "--header=absent/x.h", "g.y")
        (self.folder / "folder").mkdir()
        self.check_failure("folder: Is a directory", "--header=folder", "g.y")

    def test_a_limit_on_file_size(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

        self.check_failure("parser.c: File too large", preexec_fn=limit)

    def test_a_read_only_folder_or_file(self):
        # Root may write anywhere, and another user may not be able to reach the build.
        program = shutil.copy(SLRC, self.folder)
        user = {"user": NOBODY} if os.geteuid() == 0 else {}
        for folder_mode, file_mode in (0o555, 0o666), (0o777, 0o444):
            for name in OUTPUTS:
                (self.folder / name).chmod(file_mode)
            self.folder.chmod(folder_mode)
            self.check_failure("parser.c: Permission denied", program=program, **user)

    def test_links_and_modes_are_kept(self):
        (self.folder / "parser.c").chmod(0o640)
        (self.folder / "links").mkdir()
        (self.folder / "links/x.c").symlink_to("../parser.c")
        (self.folder / "links/x.h").symlink_to("../new.h")
        self.assertEqual(self.start("-do", "links/x.c", "g.y", umask=0o002).wait(), 0)
        for name, mode in ("parser.c", 0o640), ("new.h", 0o664):
            self.assertIn("NEWER", self.read(name))
            self.assertEqual(stat.S_IMODE((self.folder / name).stat().st_mode), mode)

    def test_a_fifo_is_written_in_place(self):
        fifo = self.fifo("fifo")
        process = self.start("-o", "fifo", "--header=parser.h", "g.y")
        self.assertIn("NEWER", fifo.read_text())
        self.assertEqual(process.wait(), 0)
        self.assertTrue(fifo.is_fifo())
        self.assertIn("NEWER", self.read("parser.h"))

    def test_a_closed_pipe(self):
        reading, writing = os.pipe()
        os.close(reading)
        self.addCleanup(os.close, writing)
        for arguments in "--help", "--show=states g.y", "--try=NEWER g.y", "-dv --graph=- g.y":
            self.check_failure("standard output: Broken pipe", *arguments.split(), stdout=writing)

    def test_a_lock_that_the_caller_holds_is_not_waited_for_forever(self):
        folder = os.open(self.folder, os.O_RDONLY)
        self.addCleanup(os.close, folder)
        fcntl.flock(folder, fcntl.LOCK_EX)
        self.slrc("g.y")
        self.assertIn("NEWER", self.read("parser.c"))


class Helpers(FaultTest):
    def test_m4_absent_failing_silent_or_killed(self):
        self.check_failure("absent-m4", env={"M4": "absent-m4"})
        for body in "exit 3", "exit 0", 'm4 "$@" | head -c 2000; kill -KILL $$':
            self.check_failure("fake-m4", env={"M4": self.script("fake-m4", body)})

    def test_re2c_killed(self):
        self.write("g.y", "%token WORD /[a-z]+/\n%%\ns : WORD ;\n")
        re2c = self.script("fake-re2c", "echo 'int half'; kill -KILL $$")
        self.check_failure("fake-re2c", env={"RE2C": re2c})

    def check_interrupt(self, process, before):
        process.send_signal(signal.SIGTERM)
        self.assertEqual(process.wait(), -signal.SIGTERM)
        self.assertEqual(self.snapshot(), before)

    def test_an_interrupt_while_m4_runs(self):
        gate = self.fifo("gate")
        m4 = self.script("slow-m4", "cat gate")
        before = self.snapshot()
        process = self.start("-dv", "g.y", env={"M4": m4})
        with open(gate, "w"):
            self.check_interrupt(process, before)

    def test_an_interrupt_while_a_fifo_has_no_reader(self):
        first = self.fifo("first")
        self.fifo("second")
        before = self.snapshot()
        process = self.start("-d", "--report-file=first", "--graph=second", "g.y")
        first.read_bytes()
        self.check_interrupt(process, before)


@unittest.skipUnless(sys.platform == "linux", "faults are injected by LD_PRELOAD")
class InjectedFaults(FaultTest):
    def setUp(self):
        super().setUp()
        source = Path(__file__).with_name("faults.c")
        self.execute(CC, "-shared", "-fPIC", source, "-o", "faults.so", "-ldl")

    def fault(self, fault, **more):
        return {
            "LD_PRELOAD": str(self.folder / "faults.so"),
            "ASAN_OPTIONS": os.environ["ASAN_OPTIONS"] + ":verify_asan_link_order=0",
            "FAULT": fault,
            **more,
        }

    def check_each_call_failing(self):
        for number, name in enumerate(OUTPUTS, 1):
            for call in "write", "rename":
                self.check_failure(f"{name}: No space", env=self.fault(f"{call} {number} fail"))

    def test_a_full_disk(self):
        self.check_each_call_failing()
        for name in OUTPUTS:
            (self.folder / name).unlink()
        self.check_each_call_failing()

    def test_a_full_disk_without_hard_links(self):
        for number in range(1, 6):
            self.check_failure("No space", env=self.fault(f"rename {number} fail", NO_LINKS="1"))

    def test_an_interrupt_while_files_are_replaced_waits_for_them_all(self):
        names = self.files()
        for fault in "write 1", "write 3", "rename 1", "rename 2":
            self.write("g.y", NEWER.replace("NEWER", token := fault.upper().replace(" ", "_")))
            process = self.start(
                "-dv",
                "g.y",
                env=self.fault(f"{fault} interrupt"),
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
            )
            self.assertEqual(process.wait(), -signal.SIGINT)
            self.assertEqual(self.files(), names)
            for name in OUTPUTS:
                self.assertIn(token, self.read(name))

    def test_two_runs_at_once_leave_the_outputs_of_one(self):
        self.write("other.y", COUNTER.replace("LETTER", "OTHER"))
        names = self.files()
        slow = self.start("-dv", "g.y", env=self.fault("rename 2 pause"))
        self.wait_for(lambda: slow.poll() is not None or "NEWER" in self.read("parser.c"))
        self.slrc("-dv", "other.y")
        self.assertEqual(slow.wait(), 0)
        self.assertEqual(self.files(), names)
        for name in OUTPUTS:
            self.assertIn("OTHER", self.read(name))
