# Another project, which finds the installed library or, given JITFLOW_URL, fetches it.
cmake_minimum_required(VERSION 3.22)
project(Outside LANGUAGES CXX)

if(JITFLOW_URL)
    include(FetchContent)
    FetchContent_Declare(JitFlow GIT_REPOSITORY ${JITFLOW_URL} GIT_TAG main)
    FetchContent_MakeAvailable(JitFlow)
else()
    find_package(JitFlow 1.0 REQUIRED)
endif()

add_executable(outside main.cpp)
target_link_libraries(outside PRIVATE JitFlow::core)
