qt_add_lrelease(jitflow_io TS_FILES jitflow_en.ts QM_FILES_OUTPUT_VARIABLE compiled)
qt_add_resources(jitflow_io translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

# `cmake --build build --target update-translations` collects the strings from the sources.
set(lupdate $<TARGET_FILE:Qt6::lupdate> -locations none -no-obsolete -tr-function-alias
    QT_TRANSLATE_NOOP+=translatable -I . app core ui)
add_custom_target(update-translations
    COMMAND ${lupdate} -pluralonly -ts translations/jitflow_en.ts
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
