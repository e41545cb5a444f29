foreach(topic manual memory own_lexer phrases scanner wording)
  slrc_add_python_test(repair_${topic} test_${topic}.py)
endforeach()
