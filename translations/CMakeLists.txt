file(GLOB catalogues CONFIGURE_DEPENDS jitflow_*.ts)
qt_add_lrelease(jitflow_io TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(jitflow_io translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
set(JITFLOW_TRANSLATIONS ${compiled} PARENT_SCOPE)

file(RELATIVE_PATH from_program ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/jitflow/translations)
target_compile_definitions(jitflow_io PRIVATE JITFLOW_TRANSLATIONS_FROM_PROGRAM="${from_program}")

# `cmake --build build --target update-translations` collects the strings from the sources.
add_custom_target(update-translations
    COMMAND ${CMAKE_COMMAND} -DLUPDATE=$<TARGET_FILE:Qt6::lupdate> -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}
        -P ${CMAKE_CURRENT_SOURCE_DIR}/Update.cmake)
