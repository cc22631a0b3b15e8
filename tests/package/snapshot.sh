#!/usr/bin/env bash
# tests/package/snapshot.sh FOLDER: makes a git repository of the tree as it stands, committed or not.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
git init --quiet --initial-branch=main "$1"
cp -r "$root"/{CMakeLists.txt,app,core,resources,tests,translations,ui} "$1"
git -C "$1" add .
git -C "$1" -c user.name=test -c user.email=test@jitflow.invalid -c commit.gpgsign=false commit --quiet -m Tree
