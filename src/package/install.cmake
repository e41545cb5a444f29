# What is installed, and the .deb and tarball made of it. Every reference between installed files is
# relative, so an installation can be moved.

set(data_folder "${CMAKE_INSTALL_DATADIR}")
set(package_folder "${data_folder}/cmake/slrc")

install(TARGETS slrc EXPORT slrc RUNTIME)
install(FILES src/package/slrc.bash
  DESTINATION "${data_folder}/bash-completion/completions" RENAME slrc)
install(FILES doc/slrc.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY doc/ TYPE DOC PATTERN slrc.1 EXCLUDE)
install(DIRECTORY examples TYPE DOC)
install(DIRECTORY skeletons DESTINATION "${data_folder}/slrc" PATTERN html EXCLUDE)

set(staged_links "${PROJECT_BINARY_DIR}/package/compat")
file(MAKE_DIRECTORY "${staged_links}")
foreach(name IN LISTS compat_names)
  file(CREATE_LINK "${from_compat_to_slrc}" "${staged_links}/${name}" SYMBOLIC)
endforeach()
install(DIRECTORY "${staged_links}/" DESTINATION "${compat_folder}")

include(CMakePackageConfigHelpers)
set(version_file "${PROJECT_BINARY_DIR}/package/slrcConfigVersion.cmake")
write_basic_package_version_file("${version_file}" COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(EXPORT slrc NAMESPACE slrc:: FILE slrcTargets.cmake DESTINATION "${package_folder}")
install(FILES src/package/slrcConfig.cmake src/package/slrc_generate.cmake "${version_file}"
  DESTINATION "${package_folder}")

set(CPACK_GENERATOR TGZ DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The slrc project")
set(CPACK_PACKAGE_DESCRIPTION "\
slrc turns a grammar into a standalone LR parser in C. It reads the grammars of
yacc and Bison, and explains their conflicts.")
set(CPACK_PACKAGE_FILE_NAME "slrc-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS m4)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS re2c)
include(CPack)
