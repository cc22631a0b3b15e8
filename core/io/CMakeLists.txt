add_library(jitflow_io STATIC)
jitflow_target(jitflow_io text formats results wording experiment)
target_link_libraries(jitflow_io PUBLIC JitFlow::core Qt6::Core)
qt_add_resources(jitflow_io published PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/published/tables.csv)
