/* The checksums of t3op's attributes and datasets, and of HDF5's own headers. */
#ifndef T3OP_CHECKSUM_H
#define T3OP_CHECKSUM_H

#include <stddef.h>
#include <stdint.h>

/* Continues the checksum of the bytes before these, which is 0 if there are none. */
uint32_t crc32c(uint32_t before, const void *bytes, size_t count);

/* Bob Jenkins's hash, with the start value 0. */
uint32_t lookup3(const uint8_t *bytes, size_t count);

#endif
