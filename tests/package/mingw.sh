#!/usr/bin/env bash
# Compiles the library for Windows with MinGW-w64. Debian has no GLPK for Windows, so no program is linked.
set -euo pipefail
# shellcheck source=resources/packaging/setup.sh
source "$(dirname "$0")/../../resources/packaging/setup.sh"

install_missing app windows
build=$build-windows
# These headers serve any system. The others beside them must stay out of sight.
mkdir -p "$build/headers"
ln -sf /usr/include/boost /usr/include/glpk.h "$build/headers"
build_project -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix \
    -DJITFLOW_BUILD_APPS=OFF -DJITFLOW_WERROR=ON -DGLPK_LIBRARY=glpk \
    -DGLPK_INCLUDE_DIR="$build/headers" -DBOOST_MATH_INCLUDE_DIR="$build/headers" "$@"
