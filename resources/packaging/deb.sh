#!/usr/bin/env bash
# Installs what is missing, builds, and leaves jitflow_VERSION_ARCH.deb in the build folder.
set -euo pipefail
# shellcheck source=resources/packaging/setup.sh
source "$(dirname "$0")/setup.sh"

install_missing app deb
build_programs
cmake --build "$build" --target package >&2
