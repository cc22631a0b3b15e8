# jitflow_target(TARGET FOLDER...): gives TARGET the sources in each folder, and the project's compiler settings.
function(jitflow_target target)
    foreach(folder IN LISTS ARGN)
        file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        target_sources(${target} PRIVATE ${sources})
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
    endforeach()

    target_compile_features(${target} PUBLIC cxx_std_20)
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
    set_target_properties(${target} PROPERTIES
        CXX_EXTENSIONS OFF
        POSITION_INDEPENDENT_CODE ON
        UNITY_BUILD ${JITFLOW_UNITY}
        UNITY_BUILD_MODE GROUP
        COMPILE_WARNING_AS_ERROR ${JITFLOW_WERROR})

    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8)
    else()
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor)
        # GCC takes the files of a unity build for headers, and then objects to their private types.
        target_compile_options(${target} PRIVATE
            $<$<AND:$<CXX_COMPILER_ID:GNU>,$<BOOL:${JITFLOW_UNITY}>>:-Wno-subobject-linkage>)
        # GCC 12 sees overlapping copies in every "text" + std::string (its bug 105329).
        target_compile_options(${target} PRIVATE
            $<$<AND:$<CXX_COMPILER_ID:GNU>,$<VERSION_LESS:$<CXX_COMPILER_VERSION>,13>>:-Wno-restrict>)
    endif()
    if(JITFLOW_SANITIZE)
        target_compile_options(${target} PRIVATE -fsanitize=${JITFLOW_SANITIZE} -fno-sanitize-recover=all -g1)
        target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS)
        target_link_options(${target} PUBLIC -fsanitize=${JITFLOW_SANITIZE})
    endif()
endfunction()

# jitflow_qt_target(TARGET FOLDER...): the same for code that uses Qt.
function(jitflow_qt_target target)
    jitflow_target(${target} ${ARGN})
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    # Code that mostly calls Qt gains nothing from -O3, and takes half as long again to compile.
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1> $<$<CONFIG:Sanitize>:-O0>)
        # At that level GCC mistakes a copy of an empty std::optional for a use of its value.
        target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    endif()
endfunction()
