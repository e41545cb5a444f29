foreach(topic options output_names warnings faults manuals like_bison m4)
  slrc_add_python_test(cli_${topic} test_${topic}.py)
endforeach()
