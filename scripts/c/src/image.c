#include "image.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "failure.h"

static bool unreadable(const File *file, const char *cause) {
  return fail(T3OP_BAD_FILE, "Can't read %s: %s. Check the path.", file->path, cause);
}

static bool load_from(const File *file, int descriptor, Image *image) {
  struct stat facts;
  if (fstat(descriptor, &facts)) return unreadable(file, strerror(errno));
  if (!S_ISREG(facts.st_mode)) return unreadable(file, "it is not an ordinary file");
  size_t size = (size_t)facts.st_size;
  image->bytes = allocate(&image->pool, size + 1, 1);
  if (!image->bytes) return false;
  while (image->size < size) {
    ssize_t count = read(descriptor, image->bytes + image->size, size - image->size);
    if (count == 0) break;
    if (count > 0) image->size += (size_t)count;
    if (count < 0 && errno != EINTR) return unreadable(file, strerror(errno));
  }
  return true;
}

bool load_image(const File *file, Image *image) {
  int descriptor = open(file->path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (descriptor < 0) return unreadable(file, strerror(errno));
  bool loaded = load_from(file, descriptor, image);
  close(descriptor);
  static const char LFS[] = "version https://git-lfs";
  if (loaded && !strncmp((const char *)image->bytes, LFS, sizeof LFS - 1)) {
    return fail(T3OP_BAD_FILE, "%s is a Git LFS pointer, not the file itself. Run git lfs pull.",
                file->path);
  }
  return loaded;
}

/* With these, each copy that HDF5 would make of the image is the image itself. */
static void *lend(size_t size, H5FD_file_image_op_t operation, void *bytes) {
  (void)size, (void)operation;
  return bytes;
}

static void *skip_copy(void *to, const void *from, size_t size, H5FD_file_image_op_t operation,
                       void *bytes) {
  (void)from, (void)size, (void)operation, (void)bytes;
  return to;
}

static herr_t skip_free(void *lent, H5FD_file_image_op_t operation, void *bytes) {
  (void)lent, (void)operation, (void)bytes;
  return 0;
}

static void *share(void *bytes) { return bytes; }

static herr_t unshare(void *bytes) {
  (void)bytes;
  return 0;
}

hid_t open_image(Image *image) {
  H5FD_file_image_callbacks_t borrowing = {.image_malloc = lend,
                                           .image_memcpy = skip_copy,
                                           .image_free = skip_free,
                                           .udata_copy = share,
                                           .udata_free = unshare,
                                           .udata = image->bytes};
  hid_t access = H5Pcreate(H5P_FILE_ACCESS), hdf5 = -1;
  if (H5Pset_fapl_core(access, 1 << 16, false) >= 0 &&
      H5Pset_file_image_callbacks(access, &borrowing) >= 0 &&
      H5Pset_file_image(access, image->bytes, image->size) >= 0) {
    /* HDF5 wants a name that no file has. */
    hdf5 = H5Fopen("/dev/null/t3op", H5F_ACC_RDONLY, access);
  }
  H5Pclose(access);
  return hdf5;
}
