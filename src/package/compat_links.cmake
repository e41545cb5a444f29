# The folder of yacc and bison links: compat/ beside the built executable, and compat_folder in an
# installation. slrc --print-compat-dir seeks both from where the executable is.

# Installed folders are the choice of the project at the top, so a subproject leaves them unset.
if(is_top_level)
  include(GNUInstallDirs)
  set(compat_folder "${CMAKE_INSTALL_LIBEXECDIR}/slrc/compat")
  set(full_compat_folder "${CMAKE_INSTALL_FULL_LIBEXECDIR}/slrc/compat")
  file(RELATIVE_PATH from_bin_to_compat "${CMAKE_INSTALL_FULL_BINDIR}" "${full_compat_folder}")
  file(RELATIVE_PATH from_compat_to_slrc "${full_compat_folder}" "${CMAKE_INSTALL_FULL_BINDIR}/slrc")
else()
  set(from_bin_to_compat compat)
endif()
set_property(SOURCE src/cli/about.c
  PROPERTY COMPILE_DEFINITIONS SLRC_INSTALLED_COMPAT_FOLDER="${from_bin_to_compat}")

set(compat_names yacc bison)
foreach(name IN LISTS compat_names)
  add_custom_command(TARGET slrc POST_BUILD
    COMMAND "${CMAKE_COMMAND}" -E make_directory "$<TARGET_FILE_DIR:slrc>/compat"
    COMMAND "${CMAKE_COMMAND}" -E create_symlink
      "../$<TARGET_FILE_NAME:slrc>" "$<TARGET_FILE_DIR:slrc>/compat/${name}"
    VERBATIM)
endforeach()
