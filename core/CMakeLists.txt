find_package(Threads REQUIRED)

add_library(jitflow_core STATIC)
add_library(JitFlow::core ALIAS jitflow_core)
jitflow_target(jitflow_core model timing solvers solvers/greedy)
target_link_libraries(jitflow_core PUBLIC Threads::Threads)
