/* The line that opens a net in the text format: `rational surface 1 2 sheet`.
 */
#ifndef FORMATS_HEADING_H
#define FORMATS_HEADING_H

#include "formats/draft.h"

/* LaTeX has the heading in a comment, after this. */
#define LATEX_HEADING "% bezq: "

/* A spline's heading is followed by a line for each direction that starts so.
 */
#define KNOTS_WORD "knots"

/* Whether the line starts with the keywords of a heading. */
bool is_heading(const char *line);
bool is_spline_heading(const char *line);

/* Reads such a line into a kind that is all zero and a name that is empty. */
bool heading_read(struct net_kind *kind, struct text *name, const char *line,
                  long line_number, struct problem *problem);

/* Adds the heading, with its line ending. */
void text_add_heading(struct text *text, const struct net_kind *kind,
                      const char *name);

#endif
