include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/JitFlow)

install(TARGETS jitflow_core EXPORT JitFlowTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY core/api/include/ TYPE INCLUDE)
install(EXPORT JitFlowTargets NAMESPACE JitFlow:: DESTINATION ${package_folder})
write_basic_package_version_file(JitFlowConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES resources/cmake/JitFlowConfig.cmake resources/cmake/FindGLPK.cmake
    ${PROJECT_BINARY_DIR}/JitFlowConfigVersion.cmake DESTINATION ${package_folder})
