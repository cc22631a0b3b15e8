find_package(Threads REQUIRED)
find_package(GLPK REQUIRED)
find_path(BOOST_MATH_INCLUDE_DIR boost/math/distributions/students_t.hpp REQUIRED)

add_library(jitflow_core STATIC)
add_library(JitFlow::core ALIAS jitflow_core)
jitflow_target(jitflow_core model timing risk solvers solvers/base solvers/greedy solvers/textbook solvers/milp
    solvers/sequence solvers/sequence/problem solvers/sequence/search solvers/sequence/proof
    solvers/line solvers/line/problem solvers/line/search solvers/line/proof solvers/goals
    explain project experiment api)
set_target_properties(jitflow_core PROPERTIES EXPORT_NAME core)
target_link_libraries(jitflow_core PUBLIC Threads::Threads PRIVATE GLPK::GLPK)
target_include_directories(jitflow_core SYSTEM PRIVATE ${BOOST_MATH_INCLUDE_DIR})
target_compile_definitions(jitflow_core PRIVATE JITFLOW_VERSION="${PROJECT_VERSION}")

# Other projects see this folder alone, whether they fetch the sources or find the installed package.
target_include_directories(jitflow_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/api/include>)

# Position-independent code could otherwise not inline its own functions.
target_compile_options(jitflow_core PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-semantic-interposition>)
# The search passes vectors between inlined functions only, so the note on their calling convention is moot.
target_compile_options(jitflow_core PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-psabi>)
