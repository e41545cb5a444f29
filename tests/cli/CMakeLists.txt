foreach(topic options output_names warnings faults manuals)
  slrc_add_python_test(cli_${topic} test_${topic}.py)
endforeach()
