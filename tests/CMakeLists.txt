find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(jitflow_test_support STATIC)
jitflow_qt_target(jitflow_test_support support)
target_link_libraries(jitflow_test_support PUBLIC jitflow_io Qt6::Test PRIVATE PkgConfig::FILE_LIBRARIES)
target_compile_definitions(jitflow_test_support PRIVATE JITFLOW_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
    JITFLOW_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")

set(suite_timeout 600)
if(JITFLOW_SANITIZE)
    set(suite_timeout 3600)
endif()

# One program holds many suites, as linking one each would take longer than running them. Each NAME_test.cpp is a test.
function(jitflow_test_program program)
    add_executable(${program})
    jitflow_qt_target(${program} ${ARGN})
    target_link_libraries(${program} PRIVATE jitflow_test_support)
    get_target_property(sources ${program} SOURCES)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM suite)
        add_test(NAME ${suite} COMMAND ${program} ${suite})
        set_tests_properties(${suite} PROPERTIES TIMEOUT ${suite_timeout} LABELS ${program})
    endforeach()
endfunction()

jitflow_test_program(core-tests core core/api core/model core/timing core/risk core/solvers core/project core/explain core/experiment core/io app translations)
target_compile_definitions(core-tests PRIVATE JITFLOW_CATALOGUES="${PROJECT_SOURCE_DIR}/translations"
    JITFLOW_CMAKE="${CMAKE_COMMAND}" JITFLOW_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
add_dependencies(core-tests jitflow jitflow-cli)
# insertion_test compiles the search's vector code; see core/CMakeLists.txt.
target_compile_options(core-tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-psabi>)

jitflow_test_program(ui-tests ui)
target_link_libraries(ui-tests PRIVATE jitflow_ui)

# Only so that it is compiled and checked with the rest.
add_library(outside-program OBJECT)
jitflow_target(outside-program package/outside)
target_link_libraries(outside-program PRIVATE JitFlow::core)

if(JITFLOW_INSTALL AND CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT JITFLOW_SANITIZE)
    set(ways install fetch)
    if(EXISTS /etc/debian_version)
        list(APPEND ways deb)
    endif()
    foreach(way IN LISTS ways)
        add_test(NAME ${way}_test COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/check.sh ${way} ${PROJECT_BINARY_DIR})
        set_tests_properties(${way}_test PROPERTIES TIMEOUT 900 LABELS package)
    endforeach()
    add_test(NAME manual_commands_test COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/manual/check.py
        ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} ${CMAKE_CXX_COMPILER} $<TARGET_FILE:jitflow_core>)
    add_test(NAME python_test COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/python/run.sh $<TARGET_FILE:jitflow-cli>)
    set_tests_properties(python_test PROPERTIES TIMEOUT 1500 LABELS package)
endif()

# The same for the bindings, which pip builds.
find_package(Python QUIET COMPONENTS Interpreter Development.Module)
find_package(pybind11 QUIET)
if(pybind11_FOUND)
    add_library(python-bindings OBJECT)
    jitflow_target(python-bindings ../app/python/bindings)
    target_link_libraries(python-bindings PRIVATE JitFlow::core pybind11::headers Python::Module)
    set_target_properties(python-bindings PROPERTIES CXX_VISIBILITY_PRESET hidden)
    target_compile_options(python-bindings PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
endif()

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    add_library(plain-clone OBJECT)
    jitflow_target(plain-clone sanitizers)
    if(JITFLOW_SANITIZE STREQUAL thread)
        foreach(program core-tests jitflow jitflow-cli)
            target_link_libraries(${program} PRIVATE plain-clone)
        endforeach()
    endif()
endif()

add_executable(jitflow-bench)
jitflow_target(jitflow-bench benchmarks)
target_link_libraries(jitflow-bench PRIVATE jitflow_ui jitflow_test_support)

if(JITFLOW_SANITIZE MATCHES fuzzer-no-link)
    foreach(reader table benchmark lekin workbook project routings progress shop plugin best-known)
        add_executable(fuzz-${reader})
        jitflow_target(fuzz-${reader} fuzz)
        target_compile_definitions(fuzz-${reader} PRIVATE JITFLOW_FUZZ_TARGET="${reader}")
        target_link_libraries(fuzz-${reader} PRIVATE jitflow_test_support -fsanitize=fuzzer)
    endforeach()
else()
    # Only so that it is compiled and checked with the rest.
    add_library(fuzz-entry OBJECT)
    jitflow_target(fuzz-entry fuzz)
    target_compile_definitions(fuzz-entry PRIVATE JITFLOW_FUZZ_TARGET="table")
    target_link_libraries(fuzz-entry PRIVATE jitflow_test_support)
endif()
