foreach(topic examples expect fixes random_fixes glr helpers limits recovery_loops messages warnings)
  slrc_add_python_test(explain_${topic} test_${topic}.py)
endforeach()
