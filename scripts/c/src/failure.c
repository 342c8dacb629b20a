#include "failure.h"

#include <stdarg.h>
#include <stdio.h>

static _Thread_local t3op_status last_status;
static _Thread_local char last_message[MESSAGE_BYTES];

bool fail(t3op_status status, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(last_message, sizeof last_message, format, arguments);
  va_end(arguments);
  last_status = status;
  return false;
}

t3op_status status_of(bool succeeded) { return succeeded ? T3OP_OK : last_status; }

const char *t3op_message(void) { return last_message; }
