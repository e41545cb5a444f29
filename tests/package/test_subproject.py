"""slrc inside another CMake project, fetched from a git URL."""

from harness import SLRC, require
from projects import CMAKE_OPENING, ProjectTest, manual_blocks

CROSS = "-DCMAKE_SYSTEM_NAME=Linux"


class Subproject(ProjectTest):
    def setUp(self):
        super().setUp()
        require("git")
        source = self.copy_source("slrc source")
        git = ["git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@localhost"]
        for command in "init -b main", "add .", "commit --no-gpg-sign -m source":
            self.execute(*git, *command.split())
        self.url = f"-DSLRC_URL={source.as_uri()}"
        lists = CMAKE_OPENING + "enable_testing()\n" + manual_blocks("cmake")[1]
        lists += "add_executable(calc lexer.c)\nslrc_generate(calc calc.y)\n"
        self.write_project("my calc", "calc.tab.h", {"CMakeLists.txt": lists})

    def test_it_builds_the_generator_and_leaves_the_rest_alone(self):
        self.cmake_build("my calc", "my build", self.url)
        self.check_program("my build/calc")
        self.assertIn("\nCMAKE_BUILD_TYPE:STRING=\n", self.read("my build/CMakeCache.txt"))
        self.assertNotRegex(self.read("my build/CMakeCache.txt"), "\nCPACK_|CMAKE_INSTALL_BINDIR")
        flags = self.read("my build/CMakeFiles/calc.dir/flags.make")
        self.assertRegex(flags, r"C_DEFINES = *\n")
        self.assertRegex(flags, r"C_FLAGS = *\n")
        self.assertIn("Total Tests: 0", self.execute("ctest", "-N", cwd="my build").stdout)
        self.execute("cmake", "--install", "my build", "--prefix", "prefix")
        self.assertFalse((self.folder / "prefix").exists())

    def test_cross_compiling_uses_the_host_slrc(self):
        refusal = self.execute("cmake", "-S", "my calc", "-B", "cross", self.url, CROSS, status=1)
        self.assertIn("-DSLRC_EXECUTABLE=", refusal.stderr)
        printed = self.cmake_build("my calc", "cross", f"-DSLRC_EXECUTABLE={SLRC}")
        self.assertNotIn("slrc_core", printed)
        self.check_program("cross/calc")
