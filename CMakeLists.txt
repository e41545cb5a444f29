cmake_minimum_required(VERSION 3.16)
project(slrc VERSION 0.2.0 LANGUAGES C
  DESCRIPTION "A yacc-style parser generator for C")

option(SLRC_SANITIZE "Build slrc, and the parsers that the tests compile, with ASan and UBSan" OFF)
set(SLRC_ORACLE_GRAMMARS "" CACHE PATH "A further folder of grammars to compare with Bison")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
if(is_top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The type of build" FORCE)
endif()

file(GLOB_RECURSE skeletons CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/skeletons" skeletons/*)
list(FILTER skeletons EXCLUDE REGEX "tsconfig[.]json$")
list(TRANSFORM skeletons PREPEND "${PROJECT_SOURCE_DIR}/skeletons/" OUTPUT_VARIABLE skeleton_paths)
add_custom_command(OUTPUT embedded.c
  COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${PROJECT_SOURCE_DIR}/skeletons" "-DFILES=${skeletons}"
    -DOUTPUT=embedded.c -P "${PROJECT_SOURCE_DIR}/src/base/embedded.cmake"
  DEPENDS src/base/embedded.cmake ${skeleton_paths}
  COMMENT "Embedding the skeletons"
  VERBATIM)

file(GLOB core_sources CONFIGURE_DEPENDS src/*/*.c src/*/*/*.c bootstrap/*.c)
add_library(slrc_core STATIC ${core_sources} "${PROJECT_BINARY_DIR}/embedded.c")
target_include_directories(slrc_core PUBLIC src)
target_compile_features(slrc_core PUBLIC c_std_11)
# glibc and musl show POSIX and flock under this macro. macOS and the BSDs show both unless a macro
# such as _XOPEN_SOURCE narrows them.
target_compile_definitions(slrc_core PUBLIC _DEFAULT_SOURCE SLRC_VERSION="${PROJECT_VERSION}")
# With 32 bits, stat would otherwise fail on a file whose inode number is large.
target_compile_definitions(slrc_core PUBLIC _FILE_OFFSET_BITS=64)
# A failed assertion is better than a wrong parser, so release builds keep them.
target_compile_options(slrc_core PUBLIC -UNDEBUG)
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(slrc_core PUBLIC
    -Wall -Wextra -pedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes)
endif()

set(sanitizer_flags "")
if(SLRC_SANITIZE)
  set(sanitizer_flags -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_compile_definitions(slrc_core PUBLIC SLRC_SANITIZED)
  target_compile_options(slrc_core PUBLIC ${sanitizer_flags} -fno-omit-frame-pointer)
  target_link_options(slrc_core PUBLIC ${sanitizer_flags})
endif()

add_executable(slrc src/main.c)
target_link_libraries(slrc PRIVATE slrc_core)
add_executable(slrc::slrc ALIAS slrc)

include(src/package/compat_links.cmake)
include(src/package/slrc_generate.cmake)

if(is_top_level)
  include(src/package/install.cmake)
  option(BUILD_TESTING "Build the tests" ON)
  if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
  endif()
else()
  # A project that includes this one builds it only if slrc_generate needs it.
  set_target_properties(slrc slrc_core PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
