foreach(topic typed random_labels c_interface lossless memory repaired)
  slrc_add_python_test(tree_${topic} test_${topic}.py)
endforeach()
