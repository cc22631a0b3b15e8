#!/usr/bin/env bash
# tests/fuzz/run.sh [SECONDS [READER...]]: fuzzes each reader under the sanitizers.
# A finding is written beside the reader's seeds, where fuzz_findings_test replays it.
set -euo pipefail
# shellcheck source=resources/packaging/setup.sh
source "$(dirname "$0")/../../resources/packaging/setup.sh"

seconds=${1:-300}
readers=("${@:2}")
((${#readers[@]} > 0)) || readers=(table benchmark lekin workbook project routings progress shop plugin best-known)
build=$root/build-fuzz

install_missing app test clang
targets="${readers[*]/#/fuzz-}" build_project -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_CXX_FLAGS_RELEASE=-O1 \
    -DJITFLOW_BUILD_TESTS=ON -DJITFLOW_SANITIZE=fuzzer-no-link,address,undefined
for reader in "${readers[@]}"; do
    seeds=$root/tests/fixtures/fuzz/$reader
    mkdir -p "$build/corpus/$reader"
    "$build/bin/fuzz-$reader" "$build/corpus/$reader" "$seeds" -artifact_prefix="$seeds/" \
        -max_total_time="$seconds" -max_len=3000 -timeout=10 -malloc_limit_mb=1000 -verbosity=0 -print_final_stats=1
done
