foreach(topic typed random_labels c_interface lossless memory repaired examples)
  slrc_add_python_test(tree_${topic} test_${topic}.py)
endforeach()
