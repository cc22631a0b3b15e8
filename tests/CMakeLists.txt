find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(jitflow_test_support STATIC)
jitflow_qt_target(jitflow_test_support support)
target_link_libraries(jitflow_test_support PUBLIC jitflow_io Qt6::Test PRIVATE PkgConfig::FILE_LIBRARIES)
target_compile_definitions(jitflow_test_support PRIVATE JITFLOW_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
    JITFLOW_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")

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
        set_tests_properties(${suite} PROPERTIES TIMEOUT 600 LABELS ${program})
    endforeach()
endfunction()

jitflow_test_program(core-tests core core/model core/timing core/solvers core/explain core/experiment core/io app)
add_dependencies(core-tests jitflow jitflow-cli)

jitflow_test_program(ui-tests ui)
target_link_libraries(ui-tests PRIVATE jitflow_ui)

add_executable(jitflow-bench)
jitflow_target(jitflow-bench benchmarks)
target_link_libraries(jitflow-bench PRIVATE jitflow_ui jitflow_test_support)

if(JITFLOW_SANITIZE MATCHES fuzzer-no-link)
    foreach(reader table benchmark lekin workbook project)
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
