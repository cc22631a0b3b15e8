#!/usr/bin/env bash
# tests/python/run.sh JITFLOW_CLI: builds the wheel from a git URL, installs it into a fresh environment outside the
# checkout, and runs the package's tests there.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export JITFLOW_CLI=$1 LC_ALL=C.UTF-8 LANGUAGE='' PIP_DISABLE_PIP_VERSION_CHECK=1 PYTHONDONTWRITEBYTECODE=1

"$root/tests/package/snapshot.sh" "$work/origin"
cd "$work"
python3 -m venv environment
# Without optimising, which would take twice as long as all else here.
environment/bin/pip wheel --quiet --no-deps --config-settings cmake.build-type=None --wheel-dir wheels \
    "git+file://$work/origin#subdirectory=app/python"
environment/bin/pip install --quiet wheels/jitflow-*.whl --requirement "$root/tests/python/requirements.txt"
environment/bin/pytest --quiet -p no:cacheprovider "$root/tests/python"
environment/bin/pytest --quiet -p no:cacheprovider --doctest-modules --pyargs jitflow
