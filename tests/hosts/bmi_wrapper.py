"""The C model as a Python BMI class, for bmi-tester. FVCSW_CASE_LIBRARY names the library.

The table of calls is laid out here from the specification, not from our header.
"""

import ctypes
import os
from ctypes import byref, c_double, c_int, c_void_p

import numpy as np

# The calls in the order of the C struct, each with what it gives back in Python.
CALLS = """
    initialize:none update:none update_until:none finalize:none
    get_component_name:text get_input_item_count:int get_output_item_count:int
    get_input_var_names:names get_output_var_names:names
    get_var_grid:int get_var_type:text get_var_units:text get_var_itemsize:int get_var_nbytes:int
    get_var_location:text
    get_current_time:float get_start_time:float get_end_time:float get_time_units:text
    get_time_step:float
    get_value:array get_value_ptr:pointer get_value_at_indices:none
    set_value:none set_value_at_indices:none
    get_grid_rank:int get_grid_size:int get_grid_type:text
    get_grid_shape:array get_grid_spacing:array get_grid_origin:array
    get_grid_x:array get_grid_y:array get_grid_z:array
    get_grid_node_count:int get_grid_edge_count:int get_grid_face_count:int
    get_grid_edge_nodes:array get_grid_face_edges:array get_grid_face_nodes:array
    get_grid_nodes_per_face:array
"""
RESULTS = dict(call.split(":") for call in CALLS.split())
LONGEST_TEXT = 2048

library = ctypes.CDLL(os.environ["FVCSW_CASE_LIBRARY"])
library.fvcsw_last_error.restype = ctypes.c_char_p


class Table(ctypes.Structure):
    _fields_ = [(name, c_void_p) for name in ["data", *RESULTS]]


def to_c(value):
    if isinstance(value, np.ndarray):
        return c_void_p(value.ctypes.data)
    if isinstance(value, float):
        return c_double(value)
    return value.encode() if isinstance(value, str) else value


class Fvcsw:
    def __init__(self):
        self._table = Table()
        library.register_bmi_fvcsw(byref(self._table))

    def _call(self, name, *arguments):
        function = ctypes.CFUNCTYPE(c_int)(getattr(self._table, name))
        if function(byref(self._table), *map(to_c, arguments)) != 0:
            raise RuntimeError(library.fvcsw_last_error().decode())

    def _none(self, name, *arguments):
        self._call(name, *arguments)

    def _array(self, name, *arguments):
        self._call(name, *arguments)
        return arguments[-1]

    def _scalar(self, result, name, *arguments):
        self._call(name, *arguments, byref(result))
        return result.value

    def _int(self, *call):
        return self._scalar(c_int(), *call)

    def _float(self, *call):
        return self._scalar(c_double(), *call)

    def _text(self, *call):
        return self._scalar(ctypes.create_string_buffer(LONGEST_TEXT), *call).decode()

    def _pointer(self, name, variable):
        values = ctypes.cast(self._scalar(c_void_p(), name, variable), ctypes.POINTER(c_double))
        return np.ctypeslib.as_array(values, [self.get_grid_face_count(0)])

    def _names(self, name):
        count = self._int(name.replace("var_names", "item_count"))
        texts = [ctypes.create_string_buffer(LONGEST_TEXT) for _ in range(count)]
        self._call(name, (c_void_p * count)(*map(ctypes.addressof, texts)))
        return tuple(text.value.decode() for text in texts)

    def __getattr__(self, name):
        if name not in RESULTS:
            raise AttributeError(name)
        return lambda *arguments: getattr(self, "_" + RESULTS[name])(name, *arguments)
