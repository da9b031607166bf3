# The system packages that polyzeta needs, by their Debian names, and how `run` and `.ci/run` install them.
# shellcheck shell=bash disable=SC2034

build_packages=(g++ cmake ninja-build libgmp-dev libmpfr-dev libflint-dev libflint-arb-dev libboost-graph-dev
  libeigen3-dev libtbb-dev libfmt-dev libcli11-dev nlohmann-json3-dev catch2)
test_packages=(pari-gp form ginac-tools)
python_packages=(python3-dev pybind11-dev python3-mpmath python3-numpy python3-sympy)
python_test_packages=(python3-pytest python3-ipykernel python3-nbclient python3-matplotlib)
bench_packages=(pari-gp ginac-tools time fflas-ffpack libopenblas-dev pkgconf)
# For PDF reports and their tests, and for counting under mpirun.
optional_packages=(texlive-latex-base texlive-latex-recommended texlive-pictures lmodern poppler-utils libopenmpi-dev
  openmpi-bin)

say() { echo "run: $*" >&2; }

is_installed() { [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]; }

# From FLINT 3 on, Arb is a part of FLINT and has no package of its own.
has_flint_3() { [[ -f /usr/include/flint/arb.h ]]; }

# The version that apt would install, without its epoch and Debian's revision. Empty if apt knows none.
offered_version() {
  command -v apt-cache >/dev/null || return 0
  LC_ALL=C apt-cache policy "$1" 2>/dev/null | sed -nE 's/^ *Candidate: ([0-9]+:)?([0-9]+(\.[0-9]+)*).*/\2/p'
}

# The version of a program that is on the path, or else that of the package which would bring it.
program_version() {
  local program=$1 package=$2
  if ! command -v "$program" >/dev/null; then
    offered_version "$package"
  else
    "$program" --version | sed -nE '1s/^(.* )?([0-9]+(\.[0-9]+)+).*/\2/p'
  fi
}

# That of the first FLINT where CMake looks, or else that of the package.
flint_version() {
  local prefixes prefix
  IFS=: read -ra prefixes <<<"${CMAKE_PREFIX_PATH:+$CMAKE_PREFIX_PATH:}/opt/homebrew:/usr/local:/usr"
  for prefix in "${prefixes[@]}"; do
    if [[ -f $prefix/include/flint/flint.h ]]; then
      sed -nE 's/^#define FLINT_VERSION "([0-9.]+).*/\1/p' "$prefix/include/flint/flint.h"
      return
    fi
  done
  offered_version libflint-dev
}

# Fails, and says why, if a version is below its minimum. One that cannot be told is left to CMake.
check_versions() {
  local compiler=${CXX:-c++} line too_old=()
  require() {
    local name=$1 least=$2 found=$3
    if [[ -n $found && $(printf '%s\n' "$least" "$found" | sort -V | sed -n 1p) != "$least" ]]; then
      too_old+=("polyzeta needs $name $least or later, and this system has $found")
    fi
  }
  if [[ $("$compiler" --version 2>/dev/null) == *clang* ]]; then
    require Clang 14 "$("$compiler" -dumpversion)"
  else
    require GCC 11 "$("$compiler" -dumpversion 2>/dev/null || offered_version g++)"
  fi
  require CMake 3.21 "$(program_version cmake cmake)"
  require Ninja 1.11 "$(program_version ninja ninja-build)"
  require FLINT 2.9 "$(flint_version)"
  ((${#too_old[@]} > 0)) || return 0
  for line in "${too_old[@]}"; do say "$line"; done
  say "Debian 12 and Ubuntu 24.04 have all that it takes, or point PATH, CXX and" \
    "CMAKE_PREFIX_PATH to newer versions"
  return 1
}

install_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    if [[ ! -x ${build:-}/bin/polyzeta ]]; then
      say "there is no apt here, so install your system's equivalents of these Debian packages: $*"
    fi
    command -v cmake >/dev/null && command -v ninja >/dev/null
    return
  fi

  local package missing=() needs_arb=false as_root=()
  for package in "$@"; do
    if [[ $package == libflint-arb-dev ]]; then
      has_flint_3 || is_installed "$package" || needs_arb=true
    elif ! is_installed "$package"; then
      missing+=("$package")
    fi
  done
  if ((${#missing[@]} == 0)) && ! $needs_arb; then return; fi

  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      check_versions || return
      $needs_arb && missing+=(libflint-arb-dev)
      say "there is no sudo here, so ask an administrator for: apt-get install ${missing[*]}"
      return 1
    fi
    as_root=(sudo)
  fi
  apt_install() {
    say "installing $*"
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" </dev/null >&2
  }
  say "some packages are missing; updating the package lists"
  "${as_root[@]}" apt-get update -qq </dev/null >&2
  check_versions || return
  if ((${#missing[@]} > 0)); then apt_install "${missing[@]}"; fi
  if $needs_arb && ! has_flint_3; then apt_install libflint-arb-dev; fi
}
