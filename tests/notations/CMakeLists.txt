foreach(topic IN ITEMS cases ebnf limits manual)
  slrc_add_python_test(notations_${topic} test_${topic}.py)
endforeach()
