/* Matching what the user typed against the words that are allowed. */
#ifndef FVC_WORDS_H
#define FVC_WORDS_H

#include <stdbool.h>

/* A list of words in place: FVC_WORDS("level", "depth"). */
#define FVC_WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* The place of a word in a list that ends with NULL, in any letter case; -1 if it is not there. */
int fvc_word_index(const char *word, const char *const *list);

/* Whether one of the runs of letters in a text is in the list; "t_min" holds "t" and "min". */
bool fvc_holds_word(const char *text, const char *const *list);

/* Gathers the valid words for a message, and keeps the one nearest to `typed`. Start with
 * {.typed = ...}. */
typedef struct {
    const char *typed, *nearest;
    int distance;
    char all[400];
} fvc_hint;

void fvc_hint_offer(fvc_hint *hint, const char *word);

/* Records "there is no THING 'typed'; did you mean 'nearest'? (there are: ...)". */
void fvc_hint_report(const fvc_hint *hint, const char *thing);

#endif
