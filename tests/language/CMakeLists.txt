add_executable(automaton_tokens automaton_tokens.c)
target_link_libraries(automaton_tokens PRIVATE slrc_core)
set_target_properties(automaton_tokens PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

foreach(topic patterns scanner tree faults try examples agreement features arrival recipes)
  slrc_add_python_test(language_${topic} test_${topic}.py)
endforeach()
