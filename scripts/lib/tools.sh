# shellcheck shell=bash
# Takes each tool from PATH. Failing that, it installs conda-forge's build into the cache, or compiles one.
# .github/workflows/ci.yml names the same versions of Trunk and wasm-pack.

# from_conda TOOL VERSION
from_conda() {
  have micromamba || return
  say "installing $1 $2 from conda-forge into $MEDIOCRE_CACHE/$1"
  rm -rf "${MEDIOCRE_CACHE:?}/$1"
  micromamba create --quiet --yes --prefix "$MEDIOCRE_CACHE/$1" --override-channels -c conda-forge "$1=$2"
}

# from_cargo TOOL VERSION [CRATE [cargo install's flags]]
from_cargo() {
  say "compiling $1 $2 into $MEDIOCRE_CACHE/$1, which takes a few minutes"
  local install=(cargo install --quiet --force --root "$MEDIOCRE_CACHE/$1" --version "$2" "${3:-$1}" "${@:4}")
  "${install[@]}" --locked && return
  say "trying again without its lock file, which may name versions that your mirror lacks"
  "${install[@]}"
}

# ensure_tool TOOL VERSION [CRATE [cargo install's flags]]
ensure_tool() {
  have "$1" && return
  from_conda "$1" "$2" || from_cargo "$@"
  link_tool "$1"
}

link_tool() {
  mkdir -p "$MEDIOCRE_CACHE/bin"
  ln -sf "../$1/bin/$1" "$MEDIOCRE_CACHE/bin/$1"
}

ensure_trunk() {
  # GCC 16 rejects the AVX-512 code in the libdeflate that Trunk locks. These macros leave it out.
  local without=-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT
  CFLAGS="${CFLAGS:-} ${without}_AVX512VNNI ${without}_VPCLMULQDQ" ensure_tool trunk 0.21.14
}

ensure_wasm_pack() { ensure_tool wasm-pack 0.14.0; }

# The command must match the crate exactly, and conda-forge has no build of it.
ensure_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}' Cargo.lock)
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $version" ] && return
  # Its one default feature is TLS, which is slow to compile and serves only a remote WebDriver.
  from_cargo wasm-bindgen "$version" wasm-bindgen-cli --no-default-features
}

ensure_actionlint() {
  have actionlint && return
  from_conda actionlint 1.7.12 || die "please install actionlint or micromamba, and try again"
  link_tool actionlint
}
