add_library(jitflow_ui STATIC)
jitflow_qt_target(jitflow_ui common charts import document gantt report jobs editing goals day capacity plan plugins compare trace lab help shell)
target_link_libraries(jitflow_ui PUBLIC jitflow_io Qt6::Widgets Qt6::Svg Qt6::Charts QCustomPlotQt6::QCustomPlotQt6)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB bundled CONFIGURE_DEPENDS ${resources}/icons/*.svg ${resources}/examples/* ${resources}/heuristics/*.py
    ${resources}/docs/*.md ${resources}/docs/images/*)
qt_add_resources(jitflow_ui bundled PREFIX / BASE ${resources} FILES ${bundled})
