slrc_add_c_test(view_escape escape_test.c)

foreach(topic IN ITEMS textbook show try sentences page page_text page_repair page_glr railroads tour)
  slrc_add_python_test(view_${topic} test_${topic}.py)
endforeach()
