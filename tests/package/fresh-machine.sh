#!/usr/bin/env bash
# tests/package/fresh-machine.sh FOLDER [MIRROR]: as root, makes two minimal Debian 12 systems in a new folder.
# In one, a plain user with sudo runs the README's commands on a clone. The other gets only the .deb
# and the wheel.
set -euo pipefail
# shellcheck source=resources/packaging/setup.sh
source "$(dirname "$0")/../../resources/packaging/setup.sh"

# The mounts go when the script ends, so that deleting the folder later cannot reach through them.
[[ -n ${JITFLOW_OWN_MOUNTS:-} ]] || JITFLOW_OWN_MOUNTS=1 exec unshare --mount "$0" "$@"
install_missing fresh
mkdir "$1"
builder=$(realpath "$1")/builder
customer=$(realpath "$1")/customer
debootstrap --variant=minbase bookworm "$builder" "${@:2}" > /dev/null
# They find and trust the same servers as this machine.
cp /etc/hosts /etc/ssl/certs/ca-certificates.crt "$builder/etc"
printf '[global]\ncert = /etc/ca-certificates.crt\n' > "$builder/etc/pip.conf"
cp -a "$builder" "$customer"
for system in "$builder" "$customer"; do
    mount -t proc proc "$system/proc"
    mount --rbind /dev "$system/dev"
done
inside() { chroot "$1" env -i PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive bash -euc "$2"; }

git clone --quiet --no-hardlinks "$root" "$builder/jitflow"
inside "$builder" 'apt-get update -qq; apt-get install -qq --no-install-recommends sudo > /dev/null
    useradd --create-home planner; chown -R planner /jitflow; echo "planner ALL=NOPASSWD: ALL" > /etc/sudoers.d/planner
    su - planner -c "cd /jitflow && app/run.sh && resources/packaging/deb.sh && tests/run.sh &&
        python3 -m venv ~/env && ~/env/bin/pip wheel --quiet --no-deps --wheel-dir build ./app/python"'

cp "$builder"/jitflow/build/jitflow{_*.deb,-*.whl} "$root/resources/heuristics/my_f2.py" "$customer"
inside "$customer" 'apt-get update -qq; apt-get install -qq --no-install-recommends /jitflow_*.deb > /dev/null
    jitflow-cli solve /usr/share/jitflow/examples/metal-shop.csv
    LANG=de_DE.UTF-8 jitflow /usr/share/jitflow/examples/workshop-week.jitflow --export /chart.png --report /report.pdf
    apt-get install -qq --no-install-recommends xvfb xauth > /dev/null
    xvfb-run --auto-servernum timeout 5 jitflow || test $? = 124
    apt-get install -qq --no-install-recommends python3-venv > /dev/null
    python3 -m venv /env; /env/bin/pip install --quiet --no-index /jitflow-*.whl
    jitflow-cli solve /usr/share/jitflow/examples/classroom.csv --plugin "/env/bin/python /my_f2.py" | grep "penalty 10"'
say "both systems passed."
