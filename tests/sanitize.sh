#!/usr/bin/env bash
# Runs the tests under the address and undefined-behaviour sanitizers, and then the thread sanitizer.
set -euo pipefail
# shellcheck source=resources/packaging/setup.sh
source "$(dirname "$0")/../resources/packaging/setup.sh"

install_missing app test
# Qt and fontconfig keep caches until exit. Qt is not instrumented, so its own locks are invisible to the thread sanitizer.
export ASAN_OPTIONS=detect_leaks=0 QT_QPA_PLATFORM=offscreen
base=$build

build=$base-address
build_project -DCMAKE_BUILD_TYPE=Sanitize -DCMAKE_CXX_FLAGS=-O1 -DJITFLOW_SANITIZE=address,undefined
ctest --test-dir "$build" --output-on-failure --parallel 2

build=$base-thread
targets=core-tests build_project -DCMAKE_BUILD_TYPE=Sanitize -DCMAKE_CXX_FLAGS=-O1 -DJITFLOW_SANITIZE=thread
ctest --test-dir "$build" --output-on-failure --parallel 2 --label-regex core-tests
