#include "case/input/node.h"

#include "case/input/number.h"
#include "io/read/text.h"

#include <yaml.h>

enum { DEEPEST = 32, MOST_KEYS = 1000 };

/* The tree so far: `open` takes the next value, after `last`, under `key` if it is a map. */
typedef struct {
    fvc_pool *pool;
    const char *file;
    fvc_node *root, *open, *last, *key;
    int depth;
} builder;

static fvcsw_status refuse(const builder *b, size_t line, const char *complaint) {
    return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s:%zu: %s", b->file, line, complaint);
}

static fvcsw_status take_key(builder *b, fvc_node *node) {
    if (node->kind != FVC_NODE_SCALAR)
        return refuse(b, (size_t)node->line, "a key must be a plain word");
    if (b->open->count >= MOST_KEYS)
        return refuse(b, (size_t)node->line, "one section may have at most 1000 keys");
    const fvc_node *earlier = fvc_child(b->open, node->text);
    if (earlier)
        return FVC_REFUSE(earlier, "this key is given again on line %lld", (long long)node->line);
    b->key = node;
    return FVCSW_OK;
}

static fvcsw_status add(builder *b, const yaml_event_t *event, fvc_node_kind kind) {
    const size_t line = event->start_mark.line + 1;
    fvc_node *node;
    FVC_TAKE(b->pool, node, 1);
    *node = (fvc_node){kind, .text = "", .file = b->file, .line = (int64_t)line, .parent = b->open};
    if (kind == FVC_NODE_SCALAR)
        FVC_TRY(fvc_pool_print(b->pool, &node->text, "%s", (const char *)event->data.scalar.value));
    if (b->open && b->open->kind == FVC_NODE_MAP && !b->key)
        return take_key(b, node);
    if (b->key) {
        node->key = b->key->text;
        node->line = b->key->line;
        b->key = NULL;
    }
    if (b->open) {
        *(b->last ? &b->last->next : &b->open->first) = node;
        b->open->count++;
    } else if (!b->root) {
        b->root = node;
    } else if (kind != FVC_NODE_SCALAR || *node->text) {
        return refuse(b, line, "a second document starts here; a file holds one case");
    }
    b->last = kind == FVC_NODE_SCALAR ? node : NULL;
    if (kind == FVC_NODE_SCALAR)
        return FVCSW_OK;
    b->open = node;
    return ++b->depth > DEEPEST ? refuse(b, line, "this is nested too deeply") : FVCSW_OK;
}

static fvcsw_status handle(builder *b, const yaml_event_t *event) {
    switch (event->type) {
    case YAML_SCALAR_EVENT:
        return add(b, event, FVC_NODE_SCALAR);
    case YAML_SEQUENCE_START_EVENT:
        return add(b, event, FVC_NODE_LIST);
    case YAML_MAPPING_START_EVENT:
        return add(b, event, FVC_NODE_MAP);
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT:
        b->last = b->open;
        b->open = b->open ? b->open->parent : NULL;
        b->depth--;
        return FVCSW_OK;
    case YAML_ALIAS_EVENT:
        return refuse(b, event->start_mark.line + 1,
                      "a case takes no aliases; write the value out");
    default:
        return FVCSW_OK;
    }
}

static fvcsw_status refuse_syntax(const builder *b, const yaml_parser_t *parser, const char *text) {
    if (parser->error == YAML_MEMORY_ERROR)
        return FVC_FAIL(FVCSW_ERROR_MEMORY, "out of memory for %s", b->file);
    const long long line = parser->error == YAML_READER_ERROR
                               ? fvc_text_line(text, text + strnlen(text, parser->problem_offset))
                               : (long long)parser->problem_mark.line + 1;
    const char *advice = "";
    if (strstr(text, "\n\t"))
        advice = "; indent with spaces, not tabs";
    else if (strstr(text, ":\xc2\xa0") || strstr(text, "\n\xc2\xa0"))
        advice = "; replace the no-break spaces in the file by plain ones";
    else if (parser->error == YAML_READER_ERROR)
        advice = "; save the file as UTF-8";
    else if (strstr(parser->problem, "escape") || strstr(parser->problem, "hexdecimal"))
        advice = "; write a path with / or in single quotes";
    return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s:%lld: this is not valid YAML: %s%s%s%s", b->file, line,
                    parser->problem, parser->context ? " " : "",
                    parser->context ? parser->context : "", advice);
}

fvcsw_status fvc_node_parse(fvc_pool *pool, const char *file, const char *text, fvc_node **root) {
    yaml_parser_t parser;
    if (!yaml_parser_initialize(&parser))
        return FVC_FAIL(FVCSW_ERROR_MEMORY, "out of memory for %s", file);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
    builder b = {.pool = pool, .file = file};
    fvcsw_status status = FVCSW_OK;
    for (bool done = false; !done && status == FVCSW_OK;) {
        yaml_event_t event;
        if (!yaml_parser_parse(&parser, &event)) {
            status = refuse_syntax(&b, &parser, text);
            break;
        }
        status = handle(&b, &event);
        done = event.type == YAML_STREAM_END_EVENT;
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    *root = b.root;
    FVC_TRY(status);
    return b.root ? FVCSW_OK : refuse(&b, 1, "there is nothing here");
}

/* The link to the child that a key, or a number from 1, names; else the link that ends them. */
static fvc_node **find_link(fvc_node *parent, const char *name) {
    double index = 0;
    (void)fvc_parse_plain(name, &index);
    fvc_node **link = &parent->first;
    for (int64_t i = 1; *link; i++, link = &(*link)->next)
        if ((*link)->key ? strcmp((*link)->key, name) == 0 : (double)i == index)
            break;
    return link;
}

/* Sets the path below `parent`, which is changed last so that a failure leaves it alone. */
/* NOLINTNEXTLINE(misc-no-recursion): the depth of a tree is bounded */
static fvcsw_status graft(fvc_pool *pool, fvc_node *parent, const char *path, fvc_node *value) {
    const size_t length = strcspn(path, ".");
    const char *name;
    FVC_TRY(fvc_pool_print(pool, &name, "%.*s", (int)length, path));
    fvc_node **link = find_link(parent, name);
    if (!*link && parent->kind != FVC_NODE_MAP)
        return FVC_REFUSE(parent, "this has no part '%s' to set", name);
    if (path[length] && *link)
        return graft(pool, *link, path + length + 1, value);
    if (path[length]) {
        fvc_node *map;
        FVC_TAKE(pool, map, 1);
        *map = (fvc_node){FVC_NODE_MAP, .text = "", .file = parent->file};
        FVC_TRY(graft(pool, map, path + length + 1, value));
        value = map;
    }
    value->key = parent->kind == FVC_NODE_MAP ? name : NULL;
    value->parent = parent;
    value->next = *link ? (*link)->next : NULL;
    parent->count += !*link;
    *link = value;
    return FVCSW_OK;
}

/* NOLINTNEXTLINE(misc-no-recursion): the depth of a tree is bounded */
static void forget_lines(fvc_node *node, const char *file) {
    node->line = 0;
    node->file = file;
    for (fvc_node *child = node->first; child; child = child->next)
        forget_lines(child, file);
}

fvcsw_status fvc_node_set(fvc_pool *pool, fvc_node *root, const char *path, const char *text) {
    if (strlen(path) > 200)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "the key '%.60s...' is too long", path);
    fvc_node *value;
    FVC_TRY(fvc_node_parse(pool, path, text, &value));
    forget_lines(value, root->file);
    return graft(pool, root, path, value);
}

const fvc_node *fvc_child(const fvc_node *map, const char *key) {
    if (!map || map->kind != FVC_NODE_MAP)
        return NULL;
    const fvc_node *child = map->first;
    while (child && strcmp(child->key, key) != 0)
        child = child->next;
    return child;
}

double fvc_child_number(const fvc_node *map, const char *key, double fallback) {
    const fvc_node *child = fvc_child(map, key);
    return child ? child->number : fallback;
}

const char *fvc_child_text(const fvc_node *map, const char *key, const char *fallback) {
    const fvc_node *child = fvc_child(map, key);
    return child ? child->text : fallback;
}

const fvc_node *fvc_main_value(const fvc_node *node, const char *key) {
    return node && node->kind == FVC_NODE_MAP ? fvc_child(node, key) : node;
}

/* NOLINTNEXTLINE(misc-no-recursion): the depth of a tree is bounded */
static void append_path(const fvc_node *node, char *path, size_t size) {
    if (node->parent)
        append_path(node->parent, path, size);
    const size_t used = strlen(path);
    if (node->key)
        (void)snprintf(path + used, size - used, "%s%.40s", used ? "." : "", node->key);
}

void fvc_node_prefix(const fvc_node *node) {
    char path[200] = "";
    append_path(node, path, sizeof path);
    if (*path)
        fvc_prefix_message("%s", path);
    if (node->line)
        fvc_prefix_message("%s:%lld", node->file, (long long)node->line);
    else
        fvc_prefix_message("%s (overridden)", node->file);
}
