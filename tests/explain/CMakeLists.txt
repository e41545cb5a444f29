foreach(topic examples expect fixes limits messages warnings)
  slrc_add_python_test(explain_${topic} test_${topic}.py)
endforeach()
