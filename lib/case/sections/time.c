/* time: when the run starts and ends. */
#include "case/sections/sections.h"

const fvc_key fvc_time_keys[] = {
    {"start", .forms = FVC_DURATION | FVC_DATE},
    {"end", .forms = FVC_DURATION | FVC_DATE | FVC_REQUIRED},
    {0},
};

fvcsw_status fvc_case_time(const fvcsw_case *c, const fvc_node *node, double *time) {
    const fvc_clock *clock = &c->model.clock;
    if (node->is_date && clock->known && !clock->dated)
        return FVC_REFUSE(node, "this is a date, so 'time.start' must be a date too");
    *time = node->number - (node->is_date ? clock->epoch : 0);
    return FVCSW_OK;
}

fvcsw_status fvc_read_time(fvcsw_case *c, const fvc_node *node) {
    const fvc_node *start = fvc_child(node, "start"), *end = fvc_child(node, "end");
    if (!end)
        return FVCSW_OK; /* the check of the keys has reported it */
    fvc_clock *clock = &c->model.clock;
    *clock = (fvc_clock){.known = true, .dated = start && start->is_date};
    if (start)
        *(clock->dated ? &clock->epoch : &clock->start) = start->number;
    fvcsw_status status = fvc_case_time(c, end, &clock->end);
    if (status == FVCSW_OK && clock->end < clock->start)
        status = FVC_REFUSE(end, "the run would end before it starts");
    clock->known = status == FVCSW_OK;
    return status;
}
