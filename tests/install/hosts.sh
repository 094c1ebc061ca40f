# What the install tests share. The hosts are the programs of docs/embedding.md, and are built in a
# temporary folder, which becomes the working folder.
set -euo pipefail
source_folder=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
prefix=$work/prefix
export OMP_NUM_THREADS=1
unset LD_LIBRARY_PATH
CC=${CC:-cc} CXX=${CXX:-c++} FC=${FC:-gfortran}
strict=(-Wall -Wextra -pedantic -Werror)

fail() {
    echo "error: $*" >&2
    exit 1
}

# Writes each block of code to the file that the comment above it names.
extract_hosts() {
    mkdir -p "$1"
    awk -v folder="$1" '
        /^```$/ { file = "" }
        file { print > file }
        /^```[a-z]/ && !/^```sh$/ {
            if (!name) { print "error: line " NR " starts code with no name"; exit 1 }
            file = folder "/" name
        }
        { name = $1 == "<!--" ? $2 : "" }' "$source_folder/docs/embedding.md"
}

# expect LINKAGE OUTPUT PROGRAM [ARGUMENT...]
expect() {
    local linkage=$1 expected=$2 output found=static
    shift 2
    output=$("$@")
    [[ $output == "$expected" ]] || fail "$1 printed '$output', not '$expected'"
    [[ $(readelf --dynamic "$1") == *'[libfvcsw'* ]] && found=shared
    [[ $found == "$linkage" ]] || fail "$1 is $found, not $linkage"
    echo "ok: $1, $linkage"
}

is_installed() {
    [[ -f $libraries/pkgconfig/$1.pc ]]
}

has_cxx() {
    command -v "${CXX##* }" >/dev/null
}

# gfortran links GCC's OpenMP run-time, which lacks what Clang's objects call.
can_link_fortran() {
    [[ $1 == shared || $(nm --undefined-only "$libraries/libfvcsw.a") != *__kmpc_* ]]
}

link_with_pkg_config() {
    local linkage=$1 query=(pkg-config --cflags --libs)
    [[ $linkage == static ]] && query+=(--static)
    $CC -std=c99 "${strict[@]}" host.c couple.c $("${query[@]}" fvcsw) -o c-host
    expect "$linkage" "40.000 m3" ./c-host
    if has_cxx; then
        $CXX -std=c++11 "${strict[@]}" host.cpp $("${query[@]}" fvcsw) -o cxx-host
        expect "$linkage" "40.000 m3" ./cxx-host
    fi
    if is_installed fvcsw-fortran && can_link_fortran "$linkage"; then
        $FC -std=f2018 "${strict[@]}" host.f90 $("${query[@]}" fvcsw-fortran) -o fortran-host
        expect "$linkage" "40.000 m3" ./fortran-host
    fi
    if is_installed fvcsw-case; then
        $CC -std=c99 "${strict[@]}" bmi.c $("${query[@]}" fvcsw-case) -o bmi-host
        expect "$linkage" "3.010 m" ./bmi-host "$source_folder/tests/install/pond.yaml"
    fi
    if is_installed fvcsw-mpi; then
        $CC -std=c99 "${strict[@]}" "$source_folder/tests/install/mpi_host.c" \
            $("${query[@]}" fvcsw-mpi) -o mpi-host
        expect "$linkage" "bad argument" ./mpi-host
    fi
}

link_with_cmake() {
    local options=("-DCMAKE_PREFIX_PATH=$prefix" -DPKG_CONFIG_ARGN=)
    [[ $1 == static ]] && options[1]+=--static
    command -v cmake >/dev/null || return 0
    rm -rf cmake
    cmake -G Ninja -S . -B cmake "${options[@]}" --log-level=WARNING
    cmake --build cmake
    expect "$1" "40.000 m3" cmake/host
}

check_headers_stand_alone() {
    find "$prefix/include" -name '*.h' ! -name export.h ! -name '*mpi.h' \
        -exec $CC -std=c99 "${strict[@]}" -fsyntax-only -I"$prefix/include" -x c {} +
}

check_exports() {
    local strays
    strays=$(nm --dynamic --defined-only --format=just-symbols "$libraries/libfvcsw.so" |
        grep -v -E '^(fvcsw_\w+@@)?FVCSW_1\.[0-9]+$' || true)
    [[ -z $strays ]] || fail "libfvcsw exports $strays"
}

# Finds what is installed in $prefix, as a user's environment would.
use_prefix() {
    libraries=$(dirname "$(dirname "$(find "$prefix" -name fvcsw.pc)")")
    export PKG_CONFIG_PATH=$libraries/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
    export LD_LIBRARY_PATH=$libraries
}

# It deletes the shared libraries, so that the linker must take the static ones.
link_hosts() {
    use_prefix
    extract_hosts hosts
    cd hosts
    check_headers_stand_alone
    if [[ -e $libraries/libfvcsw.so ]]; then
        check_exports
        link_with_pkg_config shared
        link_with_cmake shared
        rm "$libraries"/libfvcsw*.so*
    fi
    if [[ -e $libraries/libfvcsw.a ]]; then
        link_with_pkg_config static
        link_with_cmake static
    fi
}
