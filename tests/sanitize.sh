#!/usr/bin/env bash
# Runs the tests under the address and undefined-behaviour sanitizers, and then the thread sanitizer.
set -euo pipefail
# shellcheck source=resources/packaging/setup.sh
source "$(dirname "$0")/../resources/packaging/setup.sh"

install_missing app test
# Qt and fontconfig keep caches until exit.
export ASAN_OPTIONS=detect_leaks=0 QT_QPA_PLATFORM=offscreen
# Qt is not instrumented, so the thread sanitizer cannot see the locks of Qt Test's watchdog, or follow QProcess's fork.
export TSAN_OPTIONS="suppressions=$root/tests/support/thread-sanitizer.supp die_after_fork=0"
base=$build

build=$base-address
build_project -DCMAKE_BUILD_TYPE=Sanitize -DCMAKE_CXX_FLAGS=-O1 -DJITFLOW_SANITIZE=address,undefined
ctest --test-dir "$build" --output-on-failure --parallel 2

build=$base-thread
targets=core-tests build_project -DCMAKE_BUILD_TYPE=Sanitize -DCMAKE_CXX_FLAGS=-O1 -DJITFLOW_SANITIZE=thread
ctest --test-dir "$build" --output-on-failure --parallel 2 --label-regex core-tests
