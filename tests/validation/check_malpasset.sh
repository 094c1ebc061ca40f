#!/bin/sh
# Checks what the Malpasset example prints: check_malpasset.sh PROGRAM DATA_FOLDER start|whole
set -eu
if [ -z "$2" ] || [ ! -d "$2/malpasset" ]; then
    echo "skipped: meson's data_dir has no folder malpasset"
    exit 77
fi
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
end=4000
[ "$3" = whole ] || end=15
"$1" --until "$end" --output "$folder/malpasset.nc" "$2/malpasset" >"$folder/report"
cat "$folder/report"

# The reservoir and the sea hold 48.945e6 and 47.533e6 m3. The wave reached S6 after 10.2 s.
awk -v part="$3" '
    function check(name, value, low, high) {
        if (value !~ /^[0-9]/ || value + 0 < low || value + 0 > high) {
            print name " is " value ", not between " low " and " high
            failed = 1
        }
    }
    /^Volume/ { volume = $NF }
    /^Relative volume error/ { error = $NF }
    /^S6 / { arrival = $3 }
    /^RMS/ { rms[++tables] = $2 }
    END {
        check("the volume", volume, 96.477e6, 96.479e6)
        check("the volume error", error, 0, 1e-12)
        check("the arrival at S6", arrival, 8.2, 12.2)
        if (part == "whole") {
            check("the RMS error at the police marks", rms[1], 0, 5.5)
            check("the RMS error at the gauges", rms[2], 0, 4.6)
        }
        exit failed
    }' "$folder/report"
