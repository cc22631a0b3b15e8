#!/usr/bin/env bash
# Builds with Clang, and runs the tests under the address and undefined-behaviour sanitizers,
# and then the thread sanitizer.
set -euo pipefail
# shellcheck source=resources/packaging/setup.sh
source "$(dirname "$0")/../resources/packaging/setup.sh"

install_missing app test clang
export QT_QPA_PLATFORM=offscreen LSAN_OPTIONS="suppressions=$root/tests/sanitizers/leak-sanitizer.supp print_suppressions=0"
# The tests start other programs while threads are running.
export TSAN_OPTIONS="suppressions=$root/tests/sanitizers/thread-sanitizer.supp die_after_fork=0"
# One of these is the workbench, which is not checked: Qt paints on threads whose locks the sanitizer cannot see.
TSAN_OPTIONS+=" include_if_exists=$root/tests/sanitizers/%b.options"
export QTEST_FUNCTION_TIMEOUT=3600000
base=$build
options=(-DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=Sanitize -DCMAKE_CXX_FLAGS=-O1)
run_tests() { ctest --test-dir "$build" --output-on-failure --parallel 2 --label-regex "$1"; }

build=$base-address
targets="core-tests ui-tests" build_project "${options[@]}" -DJITFLOW_SANITIZE=address,undefined
run_tests core-tests
# Qt's widgets keep much until exit.
ASAN_OPTIONS=detect_leaks=0 run_tests ui-tests

build=$base-thread
targets=core-tests build_project "${options[@]}" -DJITFLOW_SANITIZE=thread
run_tests core-tests
