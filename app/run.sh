#!/usr/bin/env bash
# Installs what is missing, builds, and starts the workbench with the given arguments.
set -euo pipefail
# shellcheck source=resources/packaging/setup.sh
source "$(dirname "$0")/../resources/packaging/setup.sh"

install_missing app
build_programs

if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-}${QT_QPA_PLATFORM:-} || $OSTYPE == darwin* ||
    " $* " =~ \ (--export|--report|--help|--version|-h\ |-v\ ) ]]; then
    exec "$build/bin/jitflow" "$@"
fi

say "there is no display, so the plan is solved on the command line instead."
[[ $# -gt 0 && $1 != -* ]] || set -- "$root/resources/examples/metal-shop.csv" "$@"
"$build/bin/jitflow-cli" solve "$@"
"$build/bin/jitflow" "$@" --export "$build/chart.png"
say "its chart is in $build/chart.png"
