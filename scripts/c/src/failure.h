/* How an error travels. A function that fails records why, and returns false or NULL. */
#ifndef T3OP_FAILURE_H
#define T3OP_FAILURE_H

#include <stdbool.h>

#include "t3op.h"

#ifdef __GNUC__
#define FORMATS_MESSAGE __attribute__((format(printf, 2, 3), cold))
#else
#define FORMATS_MESSAGE
#endif

enum { MESSAGE_BYTES = 2048 };

/* Records a status and its message for the calling thread. Always false. */
FORMATS_MESSAGE bool fail(t3op_status status, const char *format, ...);

/* What a public function returns: T3OP_OK, or the status that was recorded last. */
t3op_status status_of(bool succeeded);

#endif
