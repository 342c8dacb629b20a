/* Reads a whole file through the HDF5 library, and leaves that library as it found it. */
#ifndef T3OP_READER_H
#define T3OP_READER_H

#include "metadata.h"

/* Fills a File of zeros. Only one thread at a time may call it. */
bool read_file(File *file, const char *path, const Kind *kind);

#endif
