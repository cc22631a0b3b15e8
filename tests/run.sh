#!/usr/bin/env bash
# Installs what is missing, builds, and runs every test. Arguments go to ctest.
set -euo pipefail
# shellcheck source=resources/packaging/setup.sh
source "$(dirname "$0")/../resources/packaging/setup.sh"

install_missing app deb test
build_project -DJITFLOW_BUILD_TESTS=ON ${CI:+-DJITFLOW_WERROR=ON}

# A virtual X server gives the tests real windows. They take turns, as only one can have the focus.
display=()
if command -v xvfb-run > /dev/null; then
    display=(env QT_QPA_PLATFORM=xcb xvfb-run --auto-servernum --server-args="-screen 0 1600x1000x24")
fi
"${display[@]}" ctest --test-dir "$build" --output-on-failure --no-tests=error "$@"
