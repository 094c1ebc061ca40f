#include "case/input/problems.h"

#include <stdio.h>
#include <string.h>

void fvc_problems_add(fvc_problems *problems, fvcsw_status status) {
    if (status == FVCSW_OK)
        return;
    if (!problems->count++)
        problems->status = status;
    const size_t used = strlen(problems->text), room = sizeof problems->text - used;
    if (used && strlen(fvcsw_last_error()) + 2 > room)
        problems->left_out++;
    else
        (void)snprintf(problems->text + used, room, "%s%s", used ? "\n" : "", fvcsw_last_error());
}

fvcsw_status fvc_problems_report(const fvc_problems *problems) {
    if (problems->left_out)
        fvc_set_message("%s\nand %d more", problems->text, problems->left_out);
    else if (problems->status != FVCSW_OK)
        fvc_set_message("%s", problems->text);
    return problems->status;
}
