#!/usr/bin/env bash
# Checks that `cargo install` gives a binary that needs no checkout, both from the packaged crate
# and from a git URL (which sees only what is committed). It makes two release builds.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# One build folder, so that the dependencies are compiled once.
export CARGO_TARGET_DIR=$scratch/target

expect() {
    local expected=$1 actual
    shift
    actual=$("$@")
    [[ $actual == *"$expected"* ]] || { echo "$*: expected '$expected', got '$actual'" >&2; exit 1; }
}

check() {
    local stvm=$scratch/$1/bin/stvm
    expect 5050 "$stvm" run sum.st
    expect 'hello from SOM' "$stvm" som Hello.som
    expect fib "$stvm" bench --small --runs 1 fib
    echo "ok: installed from the $1"
}

cd "$scratch"
echo '((1 to: 100) inject: 0 into: [:sum :each | sum + each]) print' > sum.st
echo "Hello = ( run = ( 'hello from SOM' println ) )" > Hello.som

cargo package --quiet --locked --no-verify --allow-dirty --manifest-path "$root/Cargo.toml"
mkdir source
tar -xzf target/package/stvm-*.crate -C source --strip-components 1
cargo install --quiet --locked --path source --root "$scratch/crate"
rm -rf source
check crate

cargo install --quiet --locked --git "file://$root" --rev "$(git -C "$root" rev-parse HEAD)" \
    --root "$scratch/repository"
check repository
