#!/usr/bin/env bash
# Runs the commands of a transcript, and compares their stdout and exit statuses with those that it records.
#
#   run_transcript.sh POLYZETA TRANSCRIPT           reports each mismatch, and exits with 1 if there is one
#   run_transcript.sh --record POLYZETA TRANSCRIPT  prints the transcript with the results of this binary
#
# README.md describes the format.
set -u

is_recording=false
if [[ ${1-} == --record ]]; then
  is_recording=true
  shift
fi
if [[ $# != 2 || ! -x $1 || ! -f $2 ]]; then
  echo "usage: $0 [--record] POLYZETA TRANSCRIPT" >&2
  exit 2
fi

folder_of() { (cd "$(dirname "$1")" && pwd); }
tools=$(folder_of "$0")
binary=$(folder_of "$1")/${1##*/}
transcript=$(folder_of "$2")/${2##*/}

scratch=$(mktemp -d) || exit 2
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/bin" "$scratch/home" "$scratch/work" &&
  ln -s "$binary" "$scratch/bin/polyzeta" &&
  cp -R "${transcript%/*}/../stored" "$scratch/work/stored" &&
  chmod -R u+w "$scratch/work" &&
  cd "$scratch/work" || exit 2
export PATH=$scratch/bin:$PATH HOME=$scratch/home POLYZETA_CACHE=$scratch/cache LC_ALL=C
unset XDG_CACHE_HOME

# Sets `actual` to the stdout of a command, followed by its exit status unless that is 0.
run_command() {
  (set -o pipefail && eval "$1") </dev/null >"$scratch/stdout" 2>"$scratch/stderr"
  local status=$?
  ((status == 0)) || echo "[exit $status]" >>"$scratch/stdout"
  IFS= read -r -d '' actual <"$scratch/stdout" && actual+='[a null byte]'
}

# Whether the second text is the JSON object of the first, on as many lines, but for members that it has gained.
extends_json() {
  [[ $1 == '{"'* && $2 == '{"'*$'}\n' && ${1//[!$'\n']/} == "${2//[!$'\n']/}" ]] || return 1
  printf %s "$1" >"$scratch/old.json"
  printf %s "$2" >"$scratch/new.json"
  "${CMAKE_COMMAND:-cmake}" -DOLD="$scratch/old.json" -DNEW="$scratch/new.json" -P "$tools/extends_json.cmake" \
    2>>"$scratch/stderr"
}

commands=0
mismatches=0
command=''
expected=''

# Runs the command that was read last, if it has not run yet.
finish_command() {
  [[ -n $command ]] || return 0
  ((++commands))
  run_command "$command"
  while [[ $expected == *$'\n\n' || $expected == $'\n' ]]; do expected=${expected%$'\n'}; done
  if $is_recording; then
    printf '$ %s\n%s' "$command" "$actual"
  elif [[ $actual != "$expected" ]] && ! extends_json "$expected" "$actual"; then
    ((++mismatches))
    printf '%s:%d: $ %s\n' "$transcript" "$command_line" "$command"
    diff -u -L recorded -L printed <(printf %s "$expected") <(printf %s "$actual")
    sed 's/^/stderr: /' "$scratch/stderr"
  fi
  command=''
}

require_program() {
  command -v "$1" >/dev/null && return
  echo "$1 is not installed"
  [[ -n ${POLYZETA_SKIP_NOTHING-} ]] && exit 1
  exit 77
}

line_number=0
while IFS= read -r line || [[ -n $line ]]; do
  ((++line_number))
  case $line in
    '$ '*)
      finish_command
      command=${line:2} command_line=$line_number expected=''
      ;;
    '## '*)
      $is_recording && [[ -n $command ]] && finish_command && echo
      finish_command
      $is_recording && printf '%s\n' "$line"
      [[ $line == '## Needs: '* ]] && require_program "${line#*: }"
      ;;
    *) expected+=$line$'\n' ;;
  esac
done <"$transcript"
finish_command

$is_recording || echo "$commands commands, $mismatches mismatches"
((commands > 0 && mismatches == 0))
