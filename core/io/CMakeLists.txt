find_package(nlohmann_json 3.11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FILE_LIBRARIES REQUIRED IMPORTED_TARGET GLOBAL libzip expat xlsxwriter uchardet)

add_library(jitflow_io STATIC)
jitflow_target(jitflow_io system text values reading project tables shop workbook research formats results wording plugins experiment)
target_link_libraries(jitflow_io PUBLIC JitFlow::core Qt6::Core
    PRIVATE nlohmann_json::nlohmann_json PkgConfig::FILE_LIBRARIES)
qt_add_resources(jitflow_io published PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/published/tables.csv)
