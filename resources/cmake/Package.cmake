set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME jitflow)
set(CPACK_PACKAGE_CONTACT "JitFlow maintainers <maintainers@jitflow.invalid>" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workbench for just-in-time flow shop scheduling")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Jobs pass through a line of machines, and each has a due window. JitFlow looks
for the order in which the most jobs, or the most weight, finish inside theirs.
This package holds the workbench, the command line and the C++ library.")

# Linked libraries are found by dpkg-shlibdeps. These are loaded or read only while running.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "shared-mime-info")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libglpk-dev, qt6-wayland")
include(CPack)
