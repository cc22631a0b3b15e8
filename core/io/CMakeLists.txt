find_package(nlohmann_json 3.11 REQUIRED)

add_library(jitflow_io STATIC)
jitflow_target(jitflow_io text values project formats results wording experiment)
target_link_libraries(jitflow_io PUBLIC JitFlow::core Qt6::Core PRIVATE nlohmann_json::nlohmann_json)
qt_add_resources(jitflow_io published PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/published/tables.csv)
