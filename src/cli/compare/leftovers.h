/* What a file holds that cannot be measured, as a digest for each kind, so that
 * two files can still be found alike in it. Order plays no part. */
#ifndef CLI_COMPARE_LEFTOVERS_H
#define CLI_COMPARE_LEFTOVERS_H

#include "cli/framework/reading.h"
#include "formats/unread.h"

/* It must stay where it is. */
struct leftovers {
    struct leftover {
        char *kind; /* "text elements" */
        struct digest sum;
    } * kinds; /* in order of first appearance */
    size_t count, capacity;

    struct file_extras extras; /* for a stream, which then fills the list */
};

void leftovers_init(struct leftovers *leftovers);
void leftovers_free(struct leftovers *leftovers);

void leftovers_add(struct leftovers *leftovers, const char *kind,
                   const struct digest *digest);

/* Of an entity's numbers and its placement as they are stored. */
struct digest digest_of_entity(const struct entity *entity);

bool leftovers_have(const struct leftovers *leftovers, const char *kind);
bool leftovers_differ_in(const struct leftovers both[2], const char *kind);

/* Adds the heading and the kinds in which the two differ, or those in which
 * they do not. Returns false, and adds nothing, if there are none. */
bool text_add_leftovers(struct text *text, const char *heading,
                        const struct leftovers both[2], bool differing);

#endif
