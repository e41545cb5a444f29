# 0.1.0/ holds files as a user of that release has them. They must never be edited to pass a test.
foreach(topic command_line examples exports parsers skeletons)
  slrc_add_python_test(release_${topic} test_${topic}.py)
endforeach()
