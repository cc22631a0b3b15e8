add_library(jitflow_options STATIC)
jitflow_qt_target(jitflow_options options)
target_link_libraries(jitflow_options PUBLIC jitflow_io)

add_executable(jitflow-cli)
jitflow_qt_target(jitflow-cli cli)
target_link_libraries(jitflow-cli PRIVATE jitflow_options)

add_executable(jitflow WIN32)
jitflow_qt_target(jitflow workbench)
target_link_libraries(jitflow PRIVATE jitflow_options jitflow_ui)

foreach(program jitflow jitflow-cli)
    target_compile_definitions(${program} PRIVATE JITFLOW_VERSION="${PROJECT_VERSION}")
endforeach()
