"""Checks the Fortran module against the core headers: every enum value, every call and its
arguments, and that a test makes each call.

Usage: fortran_keeps_up.py SOURCE_FOLDER
"""

import re
import sys
from pathlib import Path

root = Path(sys.argv[1])


def read_headers():
    folder = root / "include/fvcsw"
    names = re.findall(r"#include <fvcsw/(.*)>", (folder / "fvcsw.h").read_text())
    text = "".join(next(folder.glob(name + "*")).read_text() for name in names)
    return re.sub(r"/\*.*?\*/", "", text, flags=re.DOTALL)


def read_fortran(*paths):
    text = "".join(path.read_text() for path in paths)
    return re.sub(r"&\n", " ", re.sub(r"!.*", "", text))


def from_c(declaration, enums):
    """An argument or result as (Fortran's type, whether it is passed by value)."""
    word = re.search(r"(?:const )?(\w+)", declaration)[1]
    stars = declaration.count("*") + declaration.count("[")
    kinds = {"double": "c_double", "int64_t": "c_int64_t", "int": "c_int", "char": "c_char"}
    kinds |= dict.fromkeys(enums, "c_int")
    if word.endswith("_callback"):
        return "c_funptr", True
    if word in kinds and stars < 2:
        return kinds[word], stars == 0
    return "c_ptr", stars == 1


def c_calls(headers):
    enums = re.findall(r"typedef enum \{[^}]*\} (\w+);", headers)
    calls = {}
    for result, name, listed in re.findall(r"FVCSW_API\s([^(]*?)(\w+)\(([^)]*)\);", headers):
        arguments = [
            (re.search(r"(\w+)(\[\d*\])?$", argument)[1], *from_c(argument, enums))
            for argument in listed.split(",")
            if argument != "void"
        ]
        kind = "c_ptr" if "*" in result else None if "void" in result else from_c(result, enums)[0]
        calls[name] = kind, arguments
    return calls


def fortran_calls(interfaces):
    pattern = (
        r"(?:\((\w+)\) function|subroutine) \w+\(([^)]*)\)\s+bind\(c, name='(\w+)'\)(.*?)\n +end "
    )
    calls = {}
    for result, listed, name, body in re.findall(pattern, interfaces, flags=re.DOTALL):
        declared = {
            argument: (kind, "value" in attributes)
            for kind, attributes, names in re.findall(r"(c_\w+)\)(.*) :: (.*)", body)
            for argument in re.findall(r"[a-z]\w*", names)
        }
        calls[name] = result or None, [(a, *declared[a]) for a in re.findall(r"\w+", listed)]
    return calls


def differences(in_c, in_fortran):
    return [
        f"{name} is {in_c.get(name, 'missing')} in C and {in_fortran.get(name, 'missing')} in "
        "Fortran"
        for name in sorted(in_c.keys() | in_fortran.keys())
        if in_c.get(name) != in_fortran.get(name)
    ]


headers = read_headers()
module = read_fortran(*(root / "lib/fortran").glob("*.f90"))
test = read_fortran(root / "tests/hosts/test_fortran.f90")
calls = c_calls(headers)
values = dict(re.findall(r"(FVCSW_\w+) = (-?\d+)", headers))
public = re.findall(r"\w+", " ".join(re.findall(r"public :: (.*)", module)))

faults = differences(values, dict(re.findall(r"enumerator :: (\w+) = (-?\d+)", module)))
faults += differences(calls, fortran_calls(read_fortran(root / "lib/fortran/c.f90")))
faults += [f"{name} is not public in the module" for name in calls if name not in public]
faults += [f"test_fortran.f90 never calls {name}" for name in calls if name + "(" not in test]
for members in re.findall(r"typedef enum \{([^}]*)\}", headers):
    faults += [f"{m.strip()} needs a number" for m in members.split(",") if "=" not in m]
if len(calls) != headers.count("FVCSW_API"):
    faults.append("a declaration in the headers was not understood")
print("\n".join(faults) or f"{len(calls)} calls and {len(values)} enum values agree")
sys.exit(bool(faults))
