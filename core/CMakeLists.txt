find_package(Threads REQUIRED)
find_path(BOOST_MATH_INCLUDE_DIR boost/math/distributions/students_t.hpp REQUIRED)
find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)

add_library(jitflow_core STATIC)
add_library(JitFlow::core ALIAS jitflow_core)
jitflow_target(jitflow_core model timing solvers solvers/greedy solvers/optimiser solvers/search solvers/proof solvers/milp explain project experiment)
target_link_libraries(jitflow_core PUBLIC Threads::Threads PRIVATE ${GLPK_LIBRARY})
target_include_directories(jitflow_core SYSTEM PRIVATE ${GLPK_INCLUDE_DIR} ${BOOST_MATH_INCLUDE_DIR})

# The search passes vectors between inlined functions only, so the note on their calling convention is moot.
target_compile_options(jitflow_core PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-psabi>)
