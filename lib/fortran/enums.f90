! The enumerations of the C headers.
module fvcsw_enums
    implicit none

    enum, bind(c) ! fvcsw_status
        enumerator :: FVCSW_OK = 0
        enumerator :: FVCSW_ERROR_ARGUMENT = 1
        enumerator :: FVCSW_ERROR_MEMORY = 2
        enumerator :: FVCSW_ERROR_MESH = 3
        enumerator :: FVCSW_ERROR_FILE = 4
        enumerator :: FVCSW_ERROR_FORMAT = 5
        enumerator :: FVCSW_ERROR_NUMERICAL = 6
        enumerator :: FVCSW_ERROR_UNSUPPORTED = 7
        enumerator :: FVCSW_ERROR_CALLBACK = 8
        enumerator :: FVCSW_CANCELLED = 9
    end enum

    enum, bind(c) ! fvcsw_location
        enumerator :: FVCSW_AT_CELLS = 0
        enumerator :: FVCSW_AT_NODES = 1
    end enum

    enum, bind(c) ! fvcsw_group
        enumerator :: FVCSW_GROUP_BOUNDARY = 0
        enumerator :: FVCSW_GROUP_LINE = 1
        enumerator :: FVCSW_GROUP_REGION = 2
    end enum

    enum, bind(c) ! fvcsw_field
        enumerator :: FVCSW_FIELD_BED = 0
        enumerator :: FVCSW_FIELD_DEPTH = 1
        enumerator :: FVCSW_FIELD_LEVEL = 2
        enumerator :: FVCSW_FIELD_DISCHARGE_X = 3
        enumerator :: FVCSW_FIELD_DISCHARGE_Y = 4
        enumerator :: FVCSW_FIELD_VELOCITY_X = 5
        enumerator :: FVCSW_FIELD_VELOCITY_Y = 6
        enumerator :: FVCSW_FIELD_SPEED = 7
        enumerator :: FVCSW_FIELD_MAX_DEPTH = 8
        enumerator :: FVCSW_FIELD_MAX_LEVEL = 9
        enumerator :: FVCSW_FIELD_MAX_SPEED = 10
        enumerator :: FVCSW_FIELD_MAX_DEPTH_SPEED = 11
        enumerator :: FVCSW_FIELD_ARRIVAL_TIME = 12
        enumerator :: FVCSW_FIELD_INFILTRATED = 13
    end enum

    enum, bind(c) ! fvcsw_budget
        enumerator :: FVCSW_BUDGET_VOLUME = 0
        enumerator :: FVCSW_BUDGET_ERROR = 1
        enumerator :: FVCSW_BUDGET_HANDLED = 2
        enumerator :: FVCSW_BUDGET_INITIAL = 3
        enumerator :: FVCSW_BUDGET_INFLOW = 4
        enumerator :: FVCSW_BUDGET_OUTFLOW = 5
        enumerator :: FVCSW_BUDGET_RAIN = 6
        enumerator :: FVCSW_BUDGET_EVAPORATION = 7
        enumerator :: FVCSW_BUDGET_INFILTRATION = 8
        enumerator :: FVCSW_BUDGET_SOURCES = 9
        enumerator :: FVCSW_BUDGET_SINKS = 10
    end enum

    enum, bind(c) ! fvcsw_series
        enumerator :: FVCSW_SERIES_LINEAR = 0
        enumerator :: FVCSW_SERIES_STEPS = 1
    end enum

    enum, bind(c) ! fvcsw_scheme
        enumerator :: FVCSW_SCHEME_DEFAULT = 0
        enumerator :: FVCSW_SCHEME_FVC = 1
        enumerator :: FVCSW_SCHEME_FVC2 = 2
    end enum

    enum, bind(c) ! fvcsw_simd
        enumerator :: FVCSW_SIMD_BEST = 0
        enumerator :: FVCSW_SIMD_SCALAR = 1
        enumerator :: FVCSW_SIMD_BASELINE = 2
        enumerator :: FVCSW_SIMD_AVX2 = 3
        enumerator :: FVCSW_SIMD_AVX512 = 4
    end enum

    enum, bind(c) ! fvcsw_boundary
        enumerator :: FVCSW_BOUNDARY_WALL = 0
        enumerator :: FVCSW_BOUNDARY_NO_SLIP = 1
        enumerator :: FVCSW_BOUNDARY_ZERO_GRADIENT = 2
        enumerator :: FVCSW_BOUNDARY_LEVEL = 3
        enumerator :: FVCSW_BOUNDARY_DISCHARGE = 4
        enumerator :: FVCSW_BOUNDARY_STATE = 5
        enumerator :: FVCSW_BOUNDARY_NORMAL_DEPTH = 6
        enumerator :: FVCSW_BOUNDARY_RATING = 7
        enumerator :: FVCSW_BOUNDARY_ABSORBING = 8
    end enum

    enum, bind(c) ! fvcsw_quantity
        enumerator :: FVCSW_QUANTITY_LEVEL = 0
        enumerator :: FVCSW_QUANTITY_DEPTH = 1
        enumerator :: FVCSW_QUANTITY_VELOCITY_X = 2
        enumerator :: FVCSW_QUANTITY_VELOCITY_Y = 3
        enumerator :: FVCSW_QUANTITY_DISCHARGE = 4
        enumerator :: FVCSW_QUANTITY_INFLOW_SPEED = 5
        enumerator :: FVCSW_QUANTITY_SLOPE = 6
        enumerator :: FVCSW_QUANTITY_WAVE = 7
        enumerator :: FVCSW_QUANTITY_CREST = 8
        enumerator :: FVCSW_QUANTITY_COEFFICIENT = 9
        enumerator :: FVCSW_QUANTITY_WIDTH = 10
        enumerator :: FVCSW_QUANTITY_HEIGHT = 11
    end enum

    enum, bind(c) ! fvcsw_friction
        enumerator :: FVCSW_FRICTION_MANNING = 0
        enumerator :: FVCSW_FRICTION_CHEZY = 1
        enumerator :: FVCSW_FRICTION_DARCY = 2
        enumerator :: FVCSW_FRICTION_LINEAR = 3
    end enum

    enum, bind(c) ! fvcsw_property
        enumerator :: FVCSW_PROPERTY_RAIN = 0
        enumerator :: FVCSW_PROPERTY_EVAPORATION = 1
        enumerator :: FVCSW_PROPERTY_INFILTRATION = 2
        enumerator :: FVCSW_PROPERTY_SUCTION = 3
        enumerator :: FVCSW_PROPERTY_WIND_X = 4
        enumerator :: FVCSW_PROPERTY_WIND_Y = 5
        enumerator :: FVCSW_PROPERTY_WIND_DRAG = 6
        enumerator :: FVCSW_PROPERTY_AIR_PRESSURE = 7
        enumerator :: FVCSW_PROPERTY_VISCOSITY = 8
        enumerator :: FVCSW_PROPERTY_SMAGORINSKY = 9
        enumerator :: FVCSW_PROPERTY_SOURCE = 10
        enumerator :: FVCSW_PROPERTY_FORCE_X = 11
        enumerator :: FVCSW_PROPERTY_FORCE_Y = 12
    end enum

    enum, bind(c) ! fvcsw_file_mode
        enumerator :: FVCSW_FILE_NEW = 0
        enumerator :: FVCSW_FILE_REPLACE = 1
        enumerator :: FVCSW_FILE_CONTINUE = 2
    end enum
end module
