"""0.1.0's examples build by their Makefiles, and a project by its CMake function."""

import os
import shlex
import shutil

from harness import CC, ROOT, SANITIZER_FLAGS, SLRC, STRICT_FLAGS, ScratchTest, require
from release import OLD_SKELETON, RELEASE

EXAMPLES = RELEASE / "examples"


class BuiltInSkeleton(ScratchTest):
    skeleton = "yacc.c"

    def make(self, example, flags=STRICT_FLAGS):
        require("make", "re2c", "flex")
        shutil.copytree(EXAMPLES / example, self.folder, dirs_exist_ok=True)
        command = shlex.join([str(SLRC), "--verify", "-Werror", f"--skeleton={self.skeleton}"])
        wrapper = self.write("bin/slrc", f'#!/bin/sh\nexec {command} "$@"\n')
        wrapper.chmod(0o755)
        path = f"{wrapper.parent}{os.pathsep}{os.environ['PATH']}"
        cflags = " ".join([*flags, *SANITIZER_FLAGS])
        self.execute("make", "-B", f"CC={CC}", f"CFLAGS={cflags}", env={"PATH": path})

    def test_calculator(self):
        self.make("calculator")
        result = self.execute("./calc", input="8 - 3 - 2 * -(1)\n1 / 0\n6 * 7", status=1)
        self.assertEqual((result.stdout, result.stderr), ("7\n42\n", "line 2: division by zero\n"))

    def test_config(self):
        self.make("config")
        tree = self.execute("./config", "server.conf").stdout
        self.assertEqual(tree.splitlines()[:2], ["file 2:1-6:2", "  entry 2:1-2:19"])

    def test_flex(self):
        self.make("flex", ["-Wall", "-Werror"])
        result = self.execute("./lists", input="a b\nc = d, e", status=1)
        self.assertEqual(result.stdout, "c: d\nc: e\n")
        self.assertEqual(result.stderr, "1:3: syntax error, unexpected word, expecting '='\n")

    def test_interpreter(self):
        self.make("interpreter")
        primes = self.execute("./interpreter", "primes.txt").stdout.split()[::3]
        self.assertEqual(primes, "2 3 5 7 11 13 17 19 23 29".split())

    def test_json(self):
        self.make("json")
        printed = self.execute("./json", input='{ "a": [1, null, {}] }').stdout
        self.assertEqual(printed, '{"a":[1,null,{}]}\n')


class ReleasedSkeleton(BuiltInSkeleton):
    skeleton = OLD_SKELETON


class Textbook(ScratchTest):
    def test_each_grammar_takes_its_sentence(self):
        sentences = {
            "assignment.bnf": "* id = id",
            "expression-ll1.bnf": "id + id * id",
            "expression.bnf": "( id + id ) * id",
            "pairs.bnf": "a b b",
            "parentheses.bnf": "( ( a ) )",
            "sum.bnf": "x + x",
            "sum.grm": "x + x",
        }
        self.assertEqual(sorted(os.listdir(EXAMPLES / "textbook")), list(sentences))
        for name, sentence in sentences.items():
            self.slrc("--try", sentence, EXAMPLES / "textbook" / name)
            self.slrc("--try", sentence.rsplit(" ", 1)[0], EXAMPLES / "textbook" / name, status=1)


class CMakeFunction(ScratchTest):
    def test_every_keyword(self):
        require("make")
        shutil.copy(EXAMPLES / "calculator/calc.y", self.folder)
        shutil.copy(OLD_SKELETON, self.folder / "own.m4")
        self.write("user.c", '#include "calc.tab.h"\nint number(void) { return NUMBER; }\n')
        self.write(
            "CMakeLists.txt",
            f"""cmake_minimum_required(VERSION 3.16)
            project(user C)
            add_executable(slrc::slrc IMPORTED)
            include("{ROOT}/src/package/slrc_generate.cmake")
            add_executable(calc user.c)
            slrc_generate(calc calc.y)
            add_library(named STATIC)
            slrc_generate(named calc.y OUTPUT p.c HEADER h.h OPTIONS -S own.m4 DEPENDS own.m4)
            """,
        )
        self.execute("cmake", "-S.", "-Bbuild", "-GUnix Makefiles", f"-DSLRC_EXECUTABLE={SLRC}")
        self.execute("cmake", "--build", "build")
        self.assertEqual(self.execute("build/calc", input="6 * 7").stdout, "42\n")
        self.assertIn("NUMBER", self.read("build/h.h"))
        self.write("own.m4", "/* edited */\n" + self.read("own.m4"))
        self.execute("cmake", "--build", "build")
        self.assertTrue(self.read("build/p.c").startswith("/* edited */"))
