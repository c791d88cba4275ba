# shellcheck shell=bash
# The tools that cargo compiles into the cache.

TRUNK_VERSION=0.21.14
WASM_PACK_VERSION=0.15.1
TRUNK_IS_SLIM="$MEDIOCRE_CACHE/tools/trunk-is-slim"

# has_version COMMAND VERSION
has_version() { [ "$("$1" --version 2>/dev/null)" = "$1 $2" ]; }

locked_version() { sed -n "/^name = \"$1\"\$/{n;s/^version = \"\(.*\)\"/\1/p;}" Cargo.lock; }

# compile_tool NICENESS CRATE VERSION [cargo install's flags]
compile_tool() {
  local niceness=$1 crate=$2 version=$3
  shift 3
  say "compiling $crate $version into $MEDIOCRE_CACHE/tools (a few minutes, once)"
  # Unoptimised builds of these tools compile in a fraction of the time and run fast enough. Like
  # release builds, they do without the checks for debugging. A panic aborts, which saves more code.
  CARGO_PROFILE_DEV_DEBUG=false CARGO_PROFILE_DEV_DEBUG_ASSERTIONS=false \
    CARGO_PROFILE_DEV_OVERFLOW_CHECKS=false CARGO_PROFILE_DEV_PANIC=abort \
    nice -n "$niceness" cargo install --quiet --debug --force \
    --root "$MEDIOCRE_CACHE/tools" --version "$version" "$@" "$crate"
}

ensure_wasm_bindgen() {
  local version
  version=$(locked_version wasm-bindgen) # The command must match the crate exactly.
  has_version wasm-bindgen "$version" && return
  # Its own lock file names crates that some mirrors lack. Its one default feature is TLS, which the
  # test runner needs only for a remote driver.
  compile_tool 10 wasm-bindgen-cli "$version" --no-default-features \
    --bin wasm-bindgen --bin wasm-bindgen-test-runner
}

ensure_wasm_pack() {
  has_version wasm-pack $WASM_PACK_VERSION || compile_tool 10 wasm-pack $WASM_PACK_VERSION --locked
}

has_trunk() { has_version trunk $TRUNK_VERSION; }

# compile_trunk [cargo install's flags]
compile_trunk() {
  # Trunk locks libdeflate-sys 1.23.1, whose AVX-512 code names a target feature, evex512, that GCC 16
  # rejects. These two macros of libdeflate's leave that code out.
  local without=-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT
  # Trunk takes the longest, so it has the highest priority. The default features are TLS and the
  # check for a newer release.
  CFLAGS="${CFLAGS:-} ${without}_AVX512VNNI ${without}_VPCLMULQDQ" \
    compile_tool 0 trunk $TRUNK_VERSION --locked --no-default-features "$@"
}

# The project needs neither TLS nor Trunk's minifiers, and both are slow to compile. The minifiers
# are not optional features, so empty crates stand in for them.
ensure_trunk() {
  has_trunk && return
  local crate patches=()
  for crate in lightningcss minify-html oxipng; do
    patches+=(--config "patch.crates-io.$crate.path='$PWD/scripts/lib/no-minifiers/$crate'")
  done
  compile_trunk "${patches[@]}"
  touch "$TRUNK_IS_SLIM"
}

ensure_full_trunk() {
  has_trunk && [ ! -f "$TRUNK_IS_SLIM" ] && return
  compile_trunk --features rustls
  rm -f "$TRUNK_IS_SLIM"
}
