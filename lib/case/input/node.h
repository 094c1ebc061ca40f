/* A YAML document as a tree whose nodes know their place in the file. */
#ifndef FVC_NODE_H
#define FVC_NODE_H

#include "case/input/pool.h"

#include <stdbool.h>

typedef enum { FVC_NODE_SCALAR, FVC_NODE_LIST, FVC_NODE_MAP } fvc_node_kind;

typedef struct fvc_node fvc_node;
struct fvc_node {
    fvc_node_kind kind;
    const char *key;  /* within a map, else NULL */
    const char *text; /* of a scalar, else "" */
    const char *file;
    int64_t line;  /* 0 for a value that did not come from the file */
    int64_t count; /* children */
    fvc_node *parent, *first, *next;
    /* Filled in by fvc_keys_check(): a number, seconds, the index of a choice, or 0 or 1. */
    double number;
    bool is_number, is_date;
    bool faulty; /* it, or something below it, failed the check */
};

/* Parses decoded text into a tree in the pool. `file` must outlive it. */
fvcsw_status fvc_node_parse(fvc_pool *pool, const char *file, const char *text, fvc_node **root);

/* Puts YAML text in place of the value at a path such as "time.end" or "boundaries.1.level". */
fvcsw_status fvc_node_set(fvc_pool *pool, fvc_node *root, const char *path, const char *text);

/* The value of a key; NULL if `map` is NULL, is not a map, or lacks the key. */
const fvc_node *fvc_child(const fvc_node *map, const char *key);

/* The value of a key, or the fallback. */
double fvc_child_number(const fvc_node *map, const char *key, double fallback);
const char *fvc_child_text(const fvc_node *map, const char *key, const char *fallback);

/* The node itself if it is not a map, else the value of its main key: "bed: dem.tif" is short
 * for "bed: {raster: dem.tif}". */
const fvc_node *fvc_main_value(const fvc_node *node, const char *key);

/* These go through the value of a key: the items of a list, a value that stands alone, or nothing
 * for NULL. Each gives NULL at the end. */
static inline const fvc_node *fvc_first(const fvc_node *node) {
    return node && node->kind == FVC_NODE_LIST ? node->first : node;
}

static inline const fvc_node *fvc_next(const fvc_node *item) {
    return item->key ? NULL : item->next;
}

/* Puts "file:line: key.path" before the message. */
void fvc_node_prefix(const fvc_node *node);

/* Passes a status on, with the node's place before the message of a failure. */
static inline fvcsw_status fvc_at(const fvc_node *node, fvcsw_status status) {
    if (status != FVCSW_OK)
        fvc_node_prefix(node);
    return status;
}

/* Fails with a message about a node: return FVC_REFUSE(node, "...", ...). */
#define FVC_REFUSE(node, ...)                                                                      \
    (fvc_set_message(__VA_ARGS__), fvc_node_prefix(node), FVCSW_ERROR_FORMAT)

#endif
