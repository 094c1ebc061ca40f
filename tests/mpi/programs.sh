#!/usr/bin/env bash
# Usage: programs.sh strips MPIRUN PROGRAM | runner MPIRUN PROGRAM CASE DATA_FOLDER
# The bundled programs give on three ranks what they give on one.
set -euo pipefail
mpirun=$2 program=$(realpath "$3")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

fail() {
    echo "$1" >&2
    cat "$folder/log" >&2
    exit 1
}

once() {
    [[ $(grep -c -- "$1" "$folder/log") == 1 ]] || fail "'$1' does not stand once in:"
}

if [[ $1 == strips ]]; then
    "$mpirun" -n 3 "$program" >"$folder/log"
    once '^1020 m3 are in the channel'
    "$mpirun" -n 1 "$program" | cmp - "$folder/log"
    exit
fi

flood=(run "$4" --data-dir "$5")
spread=("${flood[@]}" --output "$folder/spread/flood.nc")
"$program" "${flood[@]}" --output "$folder/serial/flood.nc" --threads 1 >"$folder/serial.log" 2>&1

# Half way on three ranks, and the rest on two.
"$mpirun" -n 3 "$program" "${spread[@]}" --end-time 2min >"$folder/log" 2>&1 || fail "it failed:"
once '^ranks  *3$'
once '^progress  *100%'
once '^volume error'
cmp <(grep note: "$folder/serial.log") <(grep note: "$folder/log") || fail "the notes differ:"
"$mpirun" -n 2 "$program" "${spread[@]}" --restart "$folder/spread/flood_checkpoint.h5" \
    >"$folder/log" 2>&1 || fail "the restart failed:"
once "$(grep '^time step' "$folder/serial.log")"
for name in _gauges.csv _flows.csv _max_depth.tif _infiltrated.tif .xmf2; do
    cmp "$folder/serial/flood$name" "$folder/spread/flood$name"
done

# A fault in the cells of one rank is told once, as it is without MPI.
faulty=("${spread[@]}" --overwrite --set
    'initial.level=[{value: 1e6, polygons: [[502200, 5000900], [502400, 5000900], [502400, 5001100]]}]'
    --set initial.velocity_x=0)
"$program" "${faulty[@]}" 2>"$folder/serial.log" && fail "the fault was missed"
"$mpirun" -n 3 "$program" "${faulty[@]}" >"$folder/log" 2>&1 && fail "the fault was missed:"
cmp <(grep '^fvcsw: error' "$folder/serial.log") <(grep '^fvcsw: error' "$folder/log") ||
    fail "the errors differ:"

# An input that one rank cannot find.
"$mpirun" -n 1 "$program" "${spread[@]}" --overwrite : \
    -n 1 "$program" "${spread[@]}" --overwrite --set boundaries.1.discharge=lost.csv \
    >"$folder/log" 2>&1 && fail "the fault was missed:"
once '^fvcsw: error'
once 'lost.csv'
