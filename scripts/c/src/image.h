/* A file's bytes in memory. HDF5 gets these and never the path, so it takes no lock, and keeps no
 * descriptor that a forked process would share. */
#ifndef T3OP_IMAGE_H
#define T3OP_IMAGE_H

#include <hdf5.h>
#include <stdint.h>

#include "file.h"

typedef struct {
  Pool pool;
  uint8_t *bytes;
  size_t size;
} Image;

bool load_image(const File *file, Image *image);

/* Negative if it fails. The image must outlive the HDF5 file. */
hid_t open_image(Image *image);

#endif
