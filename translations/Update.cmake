# cmake -DLUPDATE=PROGRAM -DFOLDER=FOLDER -P Update.cmake: brings the catalogues in a folder up to date with the sources.
file(GLOB catalogues ${FOLDER}/jitflow_*.ts)
foreach(catalogue IN LISTS catalogues)
    set(scope)
    if(catalogue MATCHES "_en\\.ts$")
        set(scope -pluralonly)
    endif()
    execute_process(
        COMMAND ${LUPDATE} -silent -locations none -no-obsolete -disable-heuristic similartext -disable-heuristic number
            -tr-function-alias QT_TRANSLATE_NOOP+=translatable,QT_TRANSLATE_N_NOOP+=translatablePlural
            -I . app core ui ${scope} -ts ${catalogue}
        WORKING_DIRECTORY ${CMAKE_CURRENT_LIST_DIR}/.. COMMAND_ERROR_IS_FATAL ANY)
endforeach()
