# shellcheck shell=bash
# Moves a test script into a scratch folder, and lets it state what must hold.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit

expect() {
    local claim=$1
    shift
    "$@" || { echo "FAILED: $claim" && tail -n 30 ./*.err; exit 1; }
    echo "ok: $claim"
}
