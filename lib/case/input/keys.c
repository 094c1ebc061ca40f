#include "case/input/keys.h"

#include "case/input/calendar.h"
#include "case/input/number.h"
#include "case/input/words.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static fvcsw_status refuse_form(const fvc_node *node, const fvc_key *key) {
    static const struct {
        unsigned form;
        const char *words;
    } FORMS[] = {
        {FVC_NUMBER, "a number"},
        {FVC_WHOLE, "a whole number"},
        {FVC_DURATION, "a time such as 90, 15 min or 2 h"},
        {FVC_DATE, "a date such as 2024-01-31 06:00"},
        {FVC_TEXT, "a name"},
        {FVC_YES_NO, "true or false"},
        {FVC_PAIRS, "a list of pairs such as [x, y]"},
        {FVC_TIME_PAIRS, "a list of [time, value]"},
        {FVC_ANY_KEYS, "lines of 'name: value'"},
    };
    fvc_hint forms = {.typed = ""};
    for (size_t i = 0; i < sizeof FORMS / sizeof *FORMS; i++)
        if (key->forms & FORMS[i].form)
            fvc_hint_offer(&forms, FORMS[i].words);
    for (int i = 0; key->choices && key->choices[i]; i++)
        fvc_hint_offer(&forms, key->choices[i]);
    if (key->keys)
        fvc_hint_offer(&forms, "lines of 'key: value'");
    double ignored;
    if (node->kind != FVC_NODE_SCALAR)
        return FVC_REFUSE(node, "%s cannot stand here; expected: %s",
                          node->kind == FVC_NODE_LIST ? "a list" : "keys", forms.all);
    if (!*node->text)
        return FVC_REFUSE(node, "the value is missing; expected: %s", forms.all);
    return FVC_REFUSE(node, "'%.60s' is not valid%s; expected: %s", node->text,
                      strchr(node->text, ',') && fvc_parse_number(node->text, ',', &ignored)
                          ? " (write a decimal point, and no commas)"
                          : "",
                      forms.all);
}

static bool parse_number(fvc_node *node, unsigned forms) {
    if (forms & FVC_DURATION)
        return fvc_parse_duration(node->text, &node->number) && fabs(node->number) <= FVC_LATEST;
    if (!(forms & (FVC_NUMBER | FVC_WHOLE)) || !fvc_parse_plain(node->text, &node->number))
        return false;
    return forms & FVC_NUMBER || node->number == floor(node->number);
}

static fvcsw_status check_scalar(fvc_node *node, const fvc_key *key) {
    node->is_number = parse_number(node, key->forms);
    if (node->is_number && key->low < key->high &&
        (node->number < key->low || node->number > key->high))
        return FVC_REFUSE(node, "%s is out of range: it must be from %g to %g", node->text,
                          key->low, key->high);
    node->is_date = !node->is_number && key->forms & FVC_DATE &&
                    fvc_parse_any_date(node->text, FVC_YEAR_FIRST_ONLY, &node->number);
    if (node->is_number || node->is_date || (key->forms & FVC_TEXT && *node->text))
        return FVCSW_OK;
    const int answer = fvc_word_index(node->text, FVC_WORDS("false", "true", "no", "yes"));
    const int choice = key->choices ? fvc_word_index(node->text, key->choices) : -1;
    node->number = choice >= 0 ? choice : answer % 2;
    if (choice >= 0 || (key->forms & FVC_YES_NO && answer >= 0))
        return FVCSW_OK;
    if (!key->choices || key->forms & FVC_NUMBER || !*node->text)
        return refuse_form(node, key);
    fvc_hint hint = {.typed = node->text};
    for (int i = 0; key->choices[i]; i++)
        fvc_hint_offer(&hint, key->choices[i]);
    fvc_hint_report(&hint, "choice");
    return fvc_at(node, FVCSW_ERROR_FORMAT);
}

static fvcsw_status check_pairs(fvc_node *list, const fvc_key *key) {
    static const fvc_key number = {"", .forms = FVC_NUMBER};
    static const fvc_key time = {"", .forms = FVC_DURATION | FVC_DATE};
    for (fvc_node *pair = list->first; pair; pair = pair->next) {
        if (pair->kind != FVC_NODE_LIST || pair->count != 2)
            return FVC_REFUSE(pair, "expected a pair such as [0, 1.5]");
        FVC_TRY(check_scalar(pair->first, key->forms & FVC_TIME_PAIRS ? &time : &number));
        FVC_TRY(check_scalar(pair->first->next, &number));
    }
    return FVCSW_OK;
}

/* The entry at or after this place in a table and its continuations, or NULL. */
static const fvc_key *entry(const fvc_key *key) {
    while (key && !key->name)
        key = key->keys;
    return key;
}

/* NOLINTNEXTLINE(misc-no-recursion): the depth of a tree is bounded */
static void check_map(fvc_node *map, const fvc_key *keys, fvc_problems *problems) {
    bool misspelt = false;
    for (fvc_node *child = map->first; child; child = child->next) {
        fvc_hint hint = {.typed = child->key};
        const fvc_key *key = entry(keys);
        for (; key && strcmp(key->name, child->key) != 0; key = entry(key + 1))
            fvc_hint_offer(&hint, key->name);
        if (key) {
            fvc_keys_check(child, key, problems);
            continue;
        }
        misspelt = child->faulty = true;
        fvc_hint_report(&hint, "key");
        fvc_problems_add(problems, fvc_at(child, FVCSW_ERROR_FORMAT));
    }
    for (const fvc_key *key = entry(keys); key && !misspelt; key = entry(key + 1))
        if (key->forms & FVC_REQUIRED && !fvc_child(map, key->name))
            fvc_problems_add(problems, FVC_REFUSE(map, "the key '%s' is missing", key->name));
}

/* NOLINTNEXTLINE(misc-no-recursion): the depth of a tree is bounded */
void fvc_keys_check(fvc_node *node, const fvc_key *key, fvc_problems *problems) {
    const bool is_list = node->kind == FVC_NODE_LIST, is_map = node->kind == FVC_NODE_MAP;
    const int before = problems->count;
    key = key->choose ? key->choose(node) : key;
    if (is_map && key->keys && !(key->forms & FVC_ANY_KEYS)) {
        check_map(node, key->keys, problems);
    } else if ((is_list && key->forms & FVC_OR_LIST) || (is_map && key->forms & FVC_ANY_KEYS)) {
        fvc_key single = *key;
        single.forms &= ~(unsigned)(FVC_OR_LIST | FVC_ANY_KEYS);
        for (fvc_node *child = node->first; child; child = child->next)
            fvc_keys_check(child, &single, problems);
    } else if (is_list && node->count && key->forms & (FVC_PAIRS | FVC_TIME_PAIRS)) {
        fvc_problems_add(problems, check_pairs(node, key));
    } else if (is_list || is_map || key->forms & FVC_ANY_KEYS) {
        fvc_problems_add(problems, refuse_form(node, key));
    } else {
        fvc_problems_add(problems, check_scalar(node, key));
    }
    node->faulty = problems->count > before;
}

fvcsw_status fvc_keys_exclusive(const fvc_node *map, const char *const *names, bool needed) {
    const fvc_node *found = NULL;
    fvc_hint all = {.typed = ""};
    for (int i = 0; names[i]; i++) {
        const fvc_node *child = fvc_child(map, names[i]);
        if (found && child)
            return FVC_REFUSE(child, "this cannot go with '%s'; keep one of them", found->key);
        found = child ? child : found;
        fvc_hint_offer(&all, names[i]);
    }
    return found || !needed ? FVCSW_OK : FVC_REFUSE(map, "this needs one of: %s", all.all);
}

fvcsw_status fvc_keys_forbid(const fvc_node *map, const char *const *names, const char *reason) {
    for (int i = 0; names[i]; i++)
        if (fvc_child(map, names[i]))
            return FVC_REFUSE(fvc_child(map, names[i]), "this key has no meaning %s", reason);
    return FVCSW_OK;
}

fvcsw_status fvc_keys_need(const fvc_node *map, const char *const *names) {
    for (int i = 0; names[i]; i++)
        if (!fvc_child(map, names[i]))
            return FVC_REFUSE(map, "the key '%s' is missing", names[i]);
    return FVCSW_OK;
}

fvcsw_status fvc_keys_unique(const fvc_node *item) {
    const fvc_node *name = fvc_child(item, "name");
    for (const fvc_node *other = item->key ? item : item->parent->first; other != item;
         other = other->next)
        if (strcmp(fvc_child_text(other, "name", ""), name->text) == 0)
            return FVC_REFUSE(name, "the one on line %lld has this name too",
                              (long long)other->line);
    return FVCSW_OK;
}
