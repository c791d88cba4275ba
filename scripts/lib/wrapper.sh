# shellcheck shell=bash
# What the wrappers in scripts/bin share.

# Prints the path of the real command. PATH may also hold the wrappers of another checkout.
real_command() {
  local path IFS=$'\n'
  for path in $(type -ap "$1"); do
    [ -f "${path%/*}/../lib/wrapper.sh" ] && continue
    printf '%s\n' "$path"
    return
  done
  echo "$1 is not installed: run scripts/setup" >&2
  return 127
}
