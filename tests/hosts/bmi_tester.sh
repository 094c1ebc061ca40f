#!/bin/sh
# Usage: bmi_tester.sh LIBRARY ENVIRONMENT
# Runs CSDMS's bmi-tester on libfvcsw-case. It is installed in ENVIRONMENT if it is not there.
set -eu
export FVCSW_CASE_LIBRARY="$(realpath "$1")" PYTHONPATH="$(realpath "$(dirname "$0")")"
environment=$(realpath "$2")
if [ ! -x "$environment/bin/bmi-test" ]; then
    python3 -m venv "$environment"
    "$environment/bin/pip" install --quiet bmi-tester==0.5.10 gimli.units==0.3.3
fi

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
cat >basin.yaml <<END
version: 1
time: {end: 1 min}
crs: local
mesh: {extent: [0, 0, 100, 40], size: 10}
bed: 2
initial: {depth: 1, velocity_x: 0.5}
END
# With pytest-dependency, it skips its own tests of initialize and update.
export PYTEST_ADDOPTS="--confcutdir=$environment -p no:dependency -p no:cacheprovider -q -rs"
"$environment/bin/bmi-test" bmi_wrapper:Fvcsw --root-dir . --config-file basin.yaml
