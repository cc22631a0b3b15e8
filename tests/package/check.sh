#!/usr/bin/env bash
# tests/package/check.sh install|fetch|deb BUILD_FOLDER: checks one of the ways in which JitFlow is shipped.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
build=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "check.sh, line $LINENO: $BASH_COMMAND" >&2' ERR
set -o errtrace
export LC_ALL=C.UTF-8 LANGUAGE=

build_outside_program() {
    cmake -S "$here/outside" -B "$work/outside" -G Ninja --no-warn-unused-cli -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON "$@"
    cmake --build "$work/outside"
    "$work/outside/outside" | diff - "$here/outside/expected.txt"
}

# Every option that a program's help lists is in the man pages.
check_man_pages() {
    local command option
    zcat "$1"/share/man/man1/jitflow{,-cli}.1.gz | tr -d "\\\\" > "$work/pages"
    {
        "$1/bin/jitflow" --help
        for command in solve evaluate explain promise risk tradeoff update load overtime generate convert steps counterexample experiment; do
            "$1/bin/jitflow-cli" "$command" --help
        done
    } | grep -oP '^  (-\w, )?\K--[a-z0-9-]+' | grep -v help-all | sort -u > "$work/options"
    grep -qx -- --time-limit "$work/options"
    while read -r option; do
        grep -q -- "^fB${option}fR" "$work/pages" || { echo "no man page has $option" >&2 && false; }
    done < "$work/options"
}

check_programs() {
    local share=$1/share id=org.jitflow.JitFlow
    "$1/bin/jitflow-cli" solve "$share/jitflow/examples/classroom.csv" | grep 'proven optimal'
    "$1/bin/jitflow" "$share/jitflow/examples/workshop-week.jitflow" --export "$work/chart.png"
    test -s "$work/chart.png"
    ls "$share"/jitflow/translations/jitflow_{de,fr}.qm "$share/icons/hicolor/scalable/apps/$id.svg" \
        "$share/doc/jitflow/manual/getting-started.md"
    desktop-file-validate "$share/applications/$id.desktop"
    # The project has no home page to name, and that alone is let pass.
    appstreamcli validate --no-net "$share/metainfo/$id.metainfo.xml" > "$work/findings" || grep -q '^W:' "$work/findings"
    sed -n '/url-homepage-missing/d; /^[EW]:/p' "$work/findings" | diff - /dev/null
    grep -F "release version=\"$("$1/bin/jitflow-cli" --version | cut -d ' ' -f 2)\"" "$share/metainfo/$id.metainfo.xml"
    XDG_DATA_DIRS=$share update-mime-database "$share/mime"
    grep -F 'application/x-jitflow:*.jitflow' "$share/mime/globs2"
    check_man_pages "$1"
}

case $1 in
install)
    cmake --install "$build" --prefix "$work/first" > /dev/null
    # Nothing may depend on where it was put.
    mv "$work/first" "$work/prefix"
    check_programs "$work/prefix"
    build_outside_program -DCMAKE_PREFIX_PATH="$work/prefix"
    ;;
fetch)
    "$here/snapshot.sh" "$work/origin"
    build_outside_program -DJITFLOW_URL="file://$work/origin"
    ;;
deb)
    cpack --config "$build/CPackConfig.cmake" -B "$work"
    for needed in libqt6widgets6 libqt6charts6 libqcustomplot libglpk qt6-qpa-plugins qt6-translations-l10n; do
        dpkg-deb --field "$work"/jitflow_*.deb Depends | grep -F "$needed" > /dev/null
    done
    dpkg-deb --extract "$work"/jitflow_*.deb "$work/root"
    check_programs "$work/root/usr"
    ;;
*) false ;;
esac
