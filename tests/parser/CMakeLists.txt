foreach(topic directives driver entries interface limits manual memory overflow prototypes skeleton
    users_c)
  slrc_add_python_test(parser_${topic} test_${topic}.py)
endforeach()

# This names its own compilers and flags, so a sanitized pass would only repeat it.
if(NOT SLRC_SANITIZE)
  slrc_add_python_test(parser_strict test_strict.py)
endif()
