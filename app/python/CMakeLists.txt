# pip builds this folder as a project of its own, around the library.
cmake_minimum_required(VERSION 3.22)
project(JitFlowPython LANGUAGES CXX)

add_subdirectory(../.. jitflow EXCLUDE_FROM_ALL)
find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 REQUIRED)

pybind11_add_module(_core NO_EXTRAS bindings/module.cpp bindings/values.cpp)
target_include_directories(_core PRIVATE ../..)
target_link_libraries(_core PRIVATE JitFlow::core)
install(TARGETS _core DESTINATION jitflow)
