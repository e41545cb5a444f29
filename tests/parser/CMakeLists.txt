foreach(topic directives driver entries interface limits manual memory overflow prototypes skeleton
    strict users_c)
  slrc_add_python_test(parser_${topic} test_${topic}.py)
endforeach()
