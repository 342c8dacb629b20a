#include "reader.h"

#include <hdf5.h>
#include <stdio.h>
#include <string.h>

#include "checksum.h"
#include "failure.h"
#include "headers.h"

enum { MAX_ATTRIBUTE_BYTES = 1 << 16 };

/* The value as text, or NULL if it is neither one text nor one integer, as t3op's all are. */
static const char *read_value(Pool *pool, hid_t attribute, hid_t type) {
  H5T_class_t class = H5Tget_class(type);
  size_t width = H5Tget_size(type);
  if (class == H5T_INTEGER && width <= sizeof(long long)) {
    long long number;
    char digits[24];
    if (H5Aread(attribute, H5T_NATIVE_LLONG, &number) < 0) return NULL;
    snprintf(digits, sizeof digits, "%lld", number);
    return copy_text(pool, digits);
  }
  if (class != H5T_STRING || width > MAX_ATTRIBUTE_BYTES) return NULL;
  if (H5Tis_variable_str(type) > 0) {
    char *text = NULL;
    if (H5Aread(attribute, type, &text) < 0) return NULL;
    const char *copy = copy_text(pool, text ? text : "");
    H5free_memory(text);
    return copy;
  }
  char *text = allocate(pool, width + 1, 1);
  return text && H5Aread(attribute, type, text) >= 0 ? text : NULL;
}

static herr_t count_attribute(hid_t root, const char *name, const H5A_info_t *info, void *count) {
  (void)root, (void)name, (void)info;
  ++*(size_t *)count;
  return 0;
}

static herr_t add_attribute(hid_t root, const char *name, const H5A_info_t *info, void *data) {
  (void)info;
  File *file = data;
  hid_t attribute = H5Aopen(root, name, H5P_DEFAULT);
  hid_t type = H5Aget_type(attribute), space = H5Aget_space(attribute);
  if (strcmp(name, "_jHDF") && H5Sget_simple_extent_npoints(space) == 1) {
    Attribute read = {copy_text(&file->pool, name), read_value(&file->pool, attribute, type)};
    if (read.name && read.value) file->attributes[file->attribute_count++] = read;
  }
  H5Sclose(space);
  H5Tclose(type);
  H5Aclose(attribute);
  return 0;
}

static bool visit_attributes(File *file, hid_t hdf5, H5A_operator2_t visit, void *data) {
  return H5Aiterate2(hdf5, H5_INDEX_NAME, H5_ITER_NATIVE, NULL, visit, data) >= 0 ||
         damaged(file, "its attributes", "can't be read");
}

static bool read_attributes(File *file, hid_t hdf5) {
  size_t count = 0;
  if (!visit_attributes(file, hdf5, count_attribute, &count)) return false;
  file->attributes = allocate(&file->pool, count, sizeof(Attribute));
  return file->attributes && visit_attributes(file, hdf5, add_attribute, file);
}

static bool has_form(const Dataset *expected, hid_t type, hid_t space) {
  H5T_class_t class = expected->type == 'f'   ? H5T_FLOAT
                      : expected->type == 'S' ? H5T_STRING
                                              : H5T_INTEGER;
  hsize_t shape[H5S_MAX_RANK];
  bool same = H5Tget_class(type) == class && H5Tis_variable_str(type) == 0 &&
              H5Tget_size(type) == expected->width &&
              H5Sget_simple_extent_dims(space, shape, NULL) == expected->rank &&
              (class == H5T_STRING || expected->width == 1 ||
               H5Tget_order(type) == H5Tget_order(H5T_NATIVE_DOUBLE));
  for (int i = 0; same && i < expected->rank; i++) same = shape[i] == expected->shape[i];
  return same;
}

static bool has_filters(hid_t stored) {
  hid_t creation = H5Dget_create_plist(stored);
  bool lacking = H5Pget_nfilters(creation) > 0 && H5Pall_filters_avail(creation) == 0;
  H5Pclose(creation);
  return !lacking;
}

/* The bytes are read in their stored type, so HDF5 converts nothing. */
static bool read_bytes(File *file, const Dataset *dataset, hid_t stored, void *bytes) {
  hid_t type = H5Dget_type(stored), space = H5Dget_space(stored);
  bool as_listed = has_form(dataset, type, space);
  bool read = as_listed && H5Dread(stored, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, bytes) >= 0;
  H5Sclose(space);
  H5Tclose(type);
  if (!as_listed) return damaged(file, dataset->path, "has another type or size");
  if (!read && !has_filters(stored)) {
    return fail(T3OP_BAD_FILE,
                "%s is compressed with a filter that this HDF5 library lacks. Give the file as"
                " t3op wrote it.",
                file->path);
  }
  return read || damaged(file, dataset->path, "can't be read");
}

static bool read_dataset(File *file, hid_t hdf5, Dataset *dataset, uint32_t checksum) {
  char *bytes = allocate(&file->pool, dataset->count, dataset->width);
  if (!bytes) return false;
  hid_t stored = H5Dopen2(hdf5, dataset->path, H5P_DEFAULT);
  if (stored < 0) return damaged(file, dataset->path, "can't be read");
  bool read = read_bytes(file, dataset, stored, bytes);
  H5Dclose(stored);
  if (!read) return false;
  if (crc32c(0, bytes, dataset->count * dataset->width) != checksum) {
    return damaged(file, dataset->path, "fails its checksum");
  }
  for (size_t i = 1; dataset->type == 'S' && i <= dataset->count; i++) {
    if (bytes[i * dataset->width - 1]) return damaged(file, dataset->path, "has an endless text");
  }
  dataset->values = bytes;
  return true;
}

static bool read_datasets(File *file, const Image *image, hid_t hdf5) {
  const char *contents = find_attribute(file, "contents");
  if (!contents) return damaged(file, "contents", "is missing");
  size_t count = 0;
  for (const char *c = contents; *c; c++) count += *c == '\n';
  char *line = copy_text(&file->pool, contents);
  file->datasets = allocate(&file->pool, count, sizeof(Dataset));
  if (!line || !file->datasets) return false;
  for (char *end; (end = strchr(line, '\n')); line = end + 1) {
    *end = '\0';
    Dataset *dataset = &file->datasets[file->dataset_count++];
    uint32_t checksum;
    if (!parse_contents_line(line, dataset, &checksum)) {
      return damaged(file, "contents", "is invalid");
    }
    if (!path_is_sound(image, hdf5, dataset->path)) {
      return damaged(file, dataset->path, "is missing or can't be read");
    }
    if (!read_dataset(file, hdf5, dataset, checksum)) return false;
  }
  return true;
}

static bool read_image(File *file, Image *image, const Kind *kind) {
  hid_t hdf5 = root_is_sound(image) ? open_image(image) : -1;
  if (hdf5 < 0) {
    return fail(T3OP_BAD_FILE, "%s is not an HDF5 file, or is cut short or damaged. Give %s.",
                file->path, kind->description);
  }
  bool read = read_attributes(file, hdf5) && check_attributes(file, kind) &&
              read_datasets(file, image, hdf5);
  H5Fclose(hdf5);
  return read;
}

bool read_file(File *file, const char *path, const Kind *kind) {
  file->path = copy_text(&file->pool, path);
  Image image = {0};
  bool read = file->path && load_image(file, &image);
  /* HDF5 prints nothing in here, and has the caller's error handler back at the end. */
  H5E_BEGIN_TRY {
    read = read && read_image(file, &image, kind);
    H5Eclear2(H5E_DEFAULT);
  }
  H5E_END_TRY;
  free_pool(&image.pool);
  return read;
}
