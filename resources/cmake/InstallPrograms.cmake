set(app_id org.jitflow.JitFlow)
set(data ${CMAKE_INSTALL_DATADIR})

install(TARGETS jitflow jitflow-cli)
install(DIRECTORY resources/examples resources/heuristics DESTINATION ${data}/jitflow PATTERN __pycache__ EXCLUDE)
install(FILES ${JITFLOW_TRANSLATIONS} DESTINATION ${data}/jitflow/translations)
install(DIRECTORY resources/docs/ DESTINATION ${data}/doc/jitflow/manual)
install(FILES resources/packaging/copyright DESTINATION ${data}/doc/jitflow)

if(NOT UNIX OR APPLE)
    install(FILES LICENSE DESTINATION ${data}/doc/jitflow)
    return()
endif()

install(FILES resources/packaging/${app_id}.desktop DESTINATION ${data}/applications)
install(FILES resources/packaging/${app_id}.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES resources/packaging/${app_id}.xml DESTINATION ${data}/mime/packages)
install(FILES resources/icons/jitflow.svg DESTINATION ${data}/icons/hicolor/scalable/apps RENAME ${app_id}.svg)

foreach(page jitflow.1 jitflow-cli.1)
    file(ARCHIVE_CREATE OUTPUT ${PROJECT_BINARY_DIR}/${page}.gz PATHS ${PROJECT_SOURCE_DIR}/resources/packaging/${page}
        FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS resources/packaging/${page})
    install(FILES ${PROJECT_BINARY_DIR}/${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()
