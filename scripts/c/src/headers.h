/* Tests the header of a group or a dataset before the HDF5 library parses it.
 *
 * Headers as t3op writes them have a checksum. If that fails, HDF5 1.10 leaks the header, and
 * prints a complaint when the program ends. Headers of HDF5's first layout, which h5repack writes,
 * have no checksum. There HDF5 crashes on an attribute that it fails to decode.
 */
#ifndef T3OP_HEADERS_H
#define T3OP_HEADERS_H

#include "image.h"

/* False also if the image is no HDF5 file. */
bool root_is_sound(const Image *image);

/* Whether an object exists, and it and the groups on the way to it are sound. */
bool path_is_sound(const Image *image, hid_t hdf5, const char *path);

#endif
