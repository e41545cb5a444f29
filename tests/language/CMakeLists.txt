foreach(topic patterns scanner tree faults try examples)
  slrc_add_python_test(language_${topic} test_${topic}.py)
endforeach()
