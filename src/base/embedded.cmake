# Writes OUTPUT, the C file behind embedded.h, from FILES, which are paths below FOLDER.

set(arrays "")
set(rows "")
set(number 0)
foreach(path IN LISTS FILES)
  file(READ "${FOLDER}/${path}" digits HEX)
  string(REGEX REPLACE "(................................)" "\\1\n" digits "${digits}")
  string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," bytes "${digits}")
  string(APPEND arrays "static const unsigned char file_${number}[] = {\n${bytes}0};\n\n")
  string(APPEND rows "    if (strcmp(path, \"${path}\") == 0)\n")
  string(APPEND rows "        return (const char *)file_${number};\n")
  math(EXPR number "${number} + 1")
endforeach()

file(WRITE "${OUTPUT}" "\
// Generated from skeletons/ by embedded.cmake.
#include \"base/embedded.h\"

#include <string.h>

${arrays}const char *embedded_file(const char *path) {
${rows}    return NULL;
}
")
