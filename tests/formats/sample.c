#include "sample.h"

/* In the order of fvcsw_field and fvcsw_budget, as they were in version 1. */
static const char *const FIELDS[] = {"bed",          "depth",      "level",      "discharge_x",
                                     "discharge_y",  "velocity_x", "velocity_y", "speed",
                                     "max_depth",    "max_level",  "max_speed",  "max_depth_speed",
                                     "arrival_time", "infiltrated"};
static const char *const TERMS[] = {"budget_volume",  "budget_error",       "budget_handled",
                                    "budget_initial", "budget_inflow",      "budget_outflow",
                                    "budget_rain",    "budget_evaporation", "budget_infiltration",
                                    "budget_sources", "budget_sinks"};
enum { FIELD_COUNT = sizeof FIELDS / sizeof *FIELDS, TERM_COUNT = sizeof TERMS / sizeof *TERMS };

static const struct {
    fvcsw_group kind;
    const char *name;
} FLOWS[] = {{FVCSW_GROUP_BOUNDARY, "inlet"},
             {FVCSW_GROUP_BOUNDARY, "outlet"},
             {FVCSW_GROUP_LINE, "middle"}};

fvcsw_mesh *sample_mesh(void) {
    fvcsw_mesh *mesh;
    assert_ok(fvcsw_mesh_read("channel.2dm", &mesh));
    assert_ok(fvcsw_mesh_set_crs(mesh, 32632, NULL));
    return mesh;
}

fvcsw_state *sample_state(const fvcsw_mesh *mesh) {
    fvcsw_state *state;
    assert_ok(fvcsw_state_create(mesh, &state));
    return state;
}

fvcsw_output *sample_results(const fvcsw_state *state, fvcsw_file_mode mode) {
    fvcsw_field fields[FIELD_COUNT];
    for (int i = 0; i < FIELD_COUNT; i++)
        fields[i] = (fvcsw_field)i;
    fvcsw_output *results;
    assert_ok(fvcsw_output_create(state, "results.nc", mode, &results));
    assert_ok(fvcsw_output_set_fields(results, FIELD_COUNT, fields));
    assert_ok(fvcsw_output_set_reference_date(results, "2024-03-01 06:00"));
    return results;
}

fvcsw_output *sample_table(const fvcsw_state *state, fvcsw_file_mode mode) {
    fvcsw_output *table;
    assert_ok(fvcsw_output_create_table(state, "table.csv", mode, &table));
    assert_ok(fvcsw_output_set_reference_date(table, "2024-03-01 06:00"));
    assert_ok(fvcsw_output_add_gauge(table, "pier", 440012, 5420005));
    assert_ok(fvcsw_output_add_flow(table, FVCSW_GROUP_LINE, "middle"));
    assert_ok(fvcsw_output_add_budget(table));
    return table;
}

void sample_visit(const fvcsw_state *state, sample_visitor *visit, FILE *file) {
    double values[SAMPLE_CELLS];
    visit(file, "time", 1, (double[]){fvcsw_state_time(state)});
    for (int i = 0; i < FIELD_COUNT; i++) {
        assert_ok(fvcsw_state_get(state, (fvcsw_field)i, SAMPLE_CELLS, values));
        visit(file, FIELDS[i], SAMPLE_CELLS, values);
    }
    assert_ok(fvcsw_state_get_tracer(state, "salt", SAMPLE_CELLS, values));
    visit(file, "tracer_salt", SAMPLE_CELLS, values);
    assert_ok(fvcsw_state_get_tracer(state, "dye", SAMPLE_CELLS, values));
    visit(file, "tracer_dye", SAMPLE_CELLS, values);
    for (int i = 0; i < TERM_COUNT; i++) {
        assert_ok(fvcsw_state_get_budget(state, (fvcsw_budget)i, values));
        visit(file, TERMS[i], 1, values);
    }
    /* Only a checkpoint has these. */
    for (int i = 0; i < 3; i++) {
        assert_ok(fvcsw_state_get_flow(state, FLOWS[i].kind, FLOWS[i].name, values, values + 1));
        visit(file, "(flow)", 2, values);
    }
    visit(file, "(steps)", 1, (double[]){(double)fvcsw_state_step_count(state)});
}
