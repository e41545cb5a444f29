# Each folder with a CMakeLists.txt is one area of tests, and adds them with these two functions.

find_package(Python3 3.9 COMPONENTS Interpreter)
if(NOT Python3_FOUND)
  message(WARNING "Python 3.9 or later was not found, so the tests are left out")
  return()
endif()

list(JOIN sanitizer_flags " " sanitizer_words)
set(slrc_test_environment
  "SLRC=$<TARGET_FILE:slrc>"
  "CC=${CMAKE_C_COMPILER}"
  "SANITIZER_FLAGS=${sanitizer_words}"
  "SLRC_BUILD_DIR=${PROJECT_BINARY_DIR}"
  "SLRC_ORACLE_GRAMMARS=${SLRC_ORACLE_GRAMMARS}"
  "PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support"
  "PYTHONDONTWRITEBYTECODE=1")

# Runs a unittest file. Further arguments name the classes or methods to run, if not all.
function(slrc_add_python_test name file)
  add_test(NAME ${name}
    COMMAND Python3::Interpreter "${PROJECT_SOURCE_DIR}/tests/support/run_unittest.py"
      "${file}" ${ARGN}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "${slrc_test_environment}" SKIP_RETURN_CODE 77 TIMEOUT 600)
endfunction()

# Builds the sources into the program NAME, linked with slrc_core. It passes by returning 0.
function(slrc_add_c_test name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE slrc_core)
  add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${slrc_test_environment}" TIMEOUT 600)
endfunction()

file(GLOB areas CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(area IN LISTS areas)
  get_filename_component(folder "${area}" DIRECTORY)
  add_subdirectory("${folder}")
endforeach()
