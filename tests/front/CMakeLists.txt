set(scanner_script "${PROJECT_SOURCE_DIR}/src/front/scanner.cmake")
add_custom_target(regenerate-scanner COMMAND "${CMAKE_COMMAND}" -P "${scanner_script}" VERBATIM)
add_test(NAME front_scanner_is_fresh COMMAND "${CMAKE_COMMAND}" -DCHECK=ON -P "${scanner_script}")

foreach(topic actions diagnostics file_forms limits manual messages notations numbering repetition
              bison_diagnostics inlining random_operators random_rules templates)
  slrc_add_python_test(front_${topic} test_${topic}.py)
endforeach()
