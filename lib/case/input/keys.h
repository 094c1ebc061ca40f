/* Tables of the keys that a section takes, and the check of a tree against them. Once a tree has
 * passed, its values can be read without further checks of their form. */
#ifndef FVC_KEYS_H
#define FVC_KEYS_H

#include "case/input/node.h"
#include "case/input/problems.h"
#include "case/input/words.h"

/* The forms that a value may take; a key may allow several. */
enum {
    FVC_NUMBER = 1 << 0,
    FVC_WHOLE = 1 << 1,
    FVC_DURATION = 1 << 2,
    FVC_DATE = 1 << 3,
    FVC_TEXT = 1 << 4,
    FVC_YES_NO = 1 << 5,
    FVC_PAIRS = 1 << 6,      /* a list of [number, number] */
    FVC_ANY_KEYS = 1 << 7,   /* a map from any words to values of the other forms */
    FVC_OR_LIST = 1 << 8,    /* one value, or a list of them */
    FVC_REQUIRED = 1 << 9,   /* the key must be there */
    FVC_TIME_PAIRS = 1 << 10 /* a list of [duration or date, number] */
};

/* A table ends with an entry that has no name; its `keys`, if any, continue the table. */
typedef struct fvc_key fvc_key;
struct fvc_key {
    const char *name;
    unsigned forms;
    double low, high;           /* the range of a number, unless both are 0 */
    const char *const *choices; /* words that the value may be; ends with NULL */
    const fvc_key *keys;        /* the value may be a map of these */
    /* If it is set, picks by the look of a value the entry that it is checked against. */
    const fvc_key *(*choose)(const fvc_node *node);
};

/* Checks a value, and all below it, and fills in its numbers. */
void fvc_keys_check(fvc_node *node, const fvc_key *key, fvc_problems *problems);

/* Refuses a map that has more than one of the keys, or none if one is `needed`. */
fvcsw_status fvc_keys_exclusive(const fvc_node *map, const char *const *names, bool needed);

/* Refuses the first of the keys that the map has, since it would be ignored. */
fvcsw_status fvc_keys_forbid(const fvc_node *map, const char *const *names, const char *reason);

/* Refuses a map that lacks one of the keys. */
fvcsw_status fvc_keys_need(const fvc_node *map, const char *const *names);

/* Refuses an item of a list whose `name` an earlier item has. */
fvcsw_status fvc_keys_unique(const fvc_node *item);

#endif
