#include "case/input/words.h"

#include "base/error.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

int fvc_word_index(const char *word, const char *const *list) {
    for (int i = 0; list[i]; i++)
        if (strcasecmp(word, list[i]) == 0)
            return i;
    return -1;
}

bool fvc_holds_word(const char *text, const char *const *list) {
    while (*text) {
        size_t length = 0;
        while (isalpha((unsigned char)text[length]) || (unsigned char)text[length] > 127)
            length++;
        for (int i = 0; list[i]; i++)
            if (strlen(list[i]) == length && strncasecmp(text, list[i], length) == 0)
                return true;
        text += length ? length : 1;
    }
    return false;
}

static int least(int a, int b) {
    return a < b ? a : b;
}

/* Levenshtein's distance between the starts of two words. A changed letter counts as two edits,
 * which favours the word that shares most with what was typed. */
static int edit_distance(const char *a, const char *b) {
    enum { LONGEST = 40 };
    const int length = (int)strnlen(b, LONGEST);
    int row[LONGEST + 1] = {0};
    for (int j = 0; j <= length; j++)
        row[j] = j;
    for (int i = 0; i < LONGEST && a[i]; i++) {
        int diagonal = row[0]++;
        for (int j = 1; j <= length; j++) {
            const bool same = tolower((unsigned char)a[i]) == tolower((unsigned char)b[j - 1]);
            const int best = least(diagonal + (same ? 0 : 2), least(row[j], row[j - 1]) + 1);
            diagonal = row[j];
            row[j] = best;
        }
    }
    return 100 * row[length] / (length + (int)strnlen(a, LONGEST) + 1);
}

void fvc_hint_offer(fvc_hint *hint, const char *word) {
    const int distance = edit_distance(hint->typed, word);
    if (!hint->nearest || distance < hint->distance) {
        hint->nearest = word;
        hint->distance = distance;
    }
    const size_t used = strlen(hint->all);
    (void)snprintf(hint->all + used, sizeof hint->all - used, "%s%s", used ? ", " : "", word);
}

void fvc_hint_report(const fvc_hint *hint, const char *thing) {
    if (hint->nearest)
        fvc_set_message("there is no %s '%.60s'; did you mean '%.60s'? (choose from: %s)", thing,
                        hint->typed, hint->nearest, hint->all);
    else
        fvc_set_message("there is no %s '%.60s', nor any other", thing, hint->typed);
}
