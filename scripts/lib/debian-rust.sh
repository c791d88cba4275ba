# shellcheck shell=bash
# Debian's Rust, for a machine on which rustup is missing or cannot add the WebAssembly target.

WASM=wasm32-unknown-unknown

# Debian ships a recent compiler and its library's source, but no wasm build of that library. Build
# one into the cache, and wrap the compiler so that it looks there. The user's toolchain is untouched.
install_debian_rust() {
  rm -rf "$MEDIOCRE_CACHE/rust" # It is stale once Debian's compiler is upgraded or removed.
  apt_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web
  local home="$MEDIOCRE_CACHE/rust" host host_folder linker scratch tool
  host=$(/usr/bin/rustc -vV | sed -n 's/^host: //p')
  host_folder="$(/usr/bin/rustc --print sysroot)/lib/rustlib/$host"
  # rust-lld is a dangling link until the lld that it names is installed.
  linker=$(readlink /usr/bin/rust-lld) || die "Debian's Rust has no /usr/bin/rust-lld"
  apt_install "${linker##*/}"

  say "building Rust's standard library for $WASM in $home"
  scratch="$home/scratch"
  mkdir -p "$scratch/src" "$home/bin" "$home/sysroot/lib/rustlib/$WASM/lib"
  printf '[package]\nname = "empty"\nedition = "2021"\n[workspace]\n' >"$scratch/Cargo.toml"
  : >"$scratch/src/lib.rs"
  (cd "$scratch" && RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
    RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
    /usr/bin/cargo build --quiet --release --target $WASM --target-dir target \
    -Zbuild-std=std,panic_abort,test)
  find "$scratch/target/$WASM/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) \
    ! -name 'libempty-*' -exec cp {} "$home/sysroot/lib/rustlib/$WASM/lib" \;
  rm -rf "$scratch"
  ln -s "$host_folder" "$home/sysroot/lib/rustlib/$host"

  for tool in rustc rustdoc; do
    printf '#!/bin/sh\nexec /usr/bin/%s --sysroot "%s" "$@"\n' $tool "$home/sysroot" >"$home/bin/$tool"
  done
  printf '#!/bin/sh\nSYSROOT="%s" exec /usr/bin/cargo-clippy "$@"\n' "$home/sysroot" >"$home/bin/cargo-clippy"
  # Cargo prefers the subcommands in ~/.cargo/bin, which are rustup's, unless that folder is on PATH.
  # shellcheck disable=SC2016
  printf '#!/bin/sh\nPATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin" exec /usr/bin/cargo "$@"\n' >"$home/bin/cargo"
  chmod +x "$home"/bin/*
  for tool in cargo-fmt rustfmt; do ln -s /usr/bin/$tool "$home/bin/$tool"; done
}
