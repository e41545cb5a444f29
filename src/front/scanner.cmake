# Renews bootstrap/scanner.c from scanner.re or, with -DCHECK=ON, fails if it is stale. The output
# begins with the hashes of its source and of its own rest, so the check needs no re2c.
get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)
set(output "${root}/bootstrap/scanner.c")
file(SHA1 "${root}/src/front/scanner.re" source_hash)

if(CHECK)
  file(READ "${output}" committed)
  string(FIND "${committed}" "\n" stamp_length)
  string(SUBSTRING "${committed}" ${stamp_length} -1 body)
else()
  find_program(RE2C re2c)
  if(NOT RE2C)
    message(FATAL_ERROR "re2c was not found; install it to change the scanner")
  endif()
  execute_process(
    COMMAND "${RE2C}" -W -Werror --no-generation-date --no-version --no-debug-info scanner.re
    WORKING_DIRECTORY "${CMAKE_CURRENT_LIST_DIR}" OUTPUT_VARIABLE body RESULT_VARIABLE status)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "re2c failed")
  endif()
  string(PREPEND body "\n")
endif()

string(SHA1 body_hash "${body}")
set(stamped "// From scanner.re ${source_hash}; do not edit ${body_hash}${body}")
if(NOT CHECK)
  file(WRITE "${output}" "${stamped}")
elseif(NOT committed STREQUAL stamped)
  message(FATAL_ERROR "bootstrap/scanner.c is stale: build the target regenerate-scanner")
endif()
