# shellcheck shell=bash
# Shared by the scripts that build. Progress goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=${JITFLOW_BUILD_DIR:-$root/build}

say() { printf 'JitFlow: %s\n' "$*" >&2; }

# install_missing PURPOSE...: installs those packages of the list that are not there yet.
install_missing() {
    local list=$root/resources/packaging/debian-packages.txt package purpose missing=() sudo=()
    if ! command -v dpkg-query > /dev/null; then
        say "this is not Debian, so install the equivalents of $list yourself."
        return
    fi
    while read -r package purpose; do
        [[ $package != \#* && " $* " == *" ${purpose:-none} "* ]] || continue
        [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2> /dev/null | sort -u) == installed ]] ||
            missing+=("$package")
    done < "$list"
    ((${#missing[@]} > 0)) || return 0

    if ((EUID != 0)); then
        if ! command -v sudo > /dev/null; then
            say "packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}"
            exit 1
        fi
        sudo=(sudo)
    fi
    say "installing with ${sudo[*]:+sudo }apt-get: ${missing[*]}"
    "${sudo[@]}" apt-get update -qq >&2
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# build_project [CMAKE_OPTION...]: configures, and builds $targets or else everything.
build_project() {
    local generator=()
    [[ -f $build/CMakeCache.txt ]] || generator=(-G Ninja)
    say "building in $build"
    cmake -S "$root" -B "$build" "${generator[@]}" --log-level=WARNING "$@" > /dev/null
    # shellcheck disable=SC2086 # several targets
    cmake --build "$build" --parallel "$(getconf _NPROCESSORS_ONLN)" ${targets:+--target $targets} >&2
}

build_programs() {
    # The tests need more packages, so a first build leaves them out.
    local options=()
    [[ -f $build/CMakeCache.txt ]] || options=(-DJITFLOW_BUILD_TESTS=OFF)
    targets="jitflow jitflow-cli" build_project "${options[@]}"
}
