add_library(jitflow_io STATIC)
jitflow_target(jitflow_io text formats results wording)
target_link_libraries(jitflow_io PUBLIC JitFlow::core Qt6::Core)
