/*
 * The run-time values in an error's message, for the node target. Its addon defines the functions,
 * and SC_KEEPS_NOTES; in any other build of the file nothing is kept.
 */
#ifndef SC_NOTES_H
#define SC_NOTES_H

#include "core.h"

#ifdef SC_KEEPS_NOTES
/* Forgets what was noted for this status. The notes that follow are its new ones. */
void sc_note_failure(sc_status status);
/* The next piece of the message. `format` names a method of numbers, such as ".toFixed(2)". */
void sc_note_number(double value, const char *format);
void sc_note_text(const char *text);
#else
#define sc_note_failure(status) ((void)(status))
#define sc_note_number(value, format) ((void)(value), (void)(format))
#define sc_note_text(text) ((void)(text))
#endif

#endif
