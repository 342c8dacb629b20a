/* The layouts are those of the HDF5 File Format Specification, sections II.A and IV.A. */
#include "headers.h"

#include <string.h>

#include "checksum.h"

enum { ATTRIBUTE = 12, CONTINUATION = 16, MAX_CHUNKS = 256 };

/* Some bytes of the image. A cursor that was asked for more than it has stays empty and broken. */
typedef struct {
  const uint8_t *at;
  size_t left;
  bool broken;
} Cursor;

static Cursor take(Cursor *from, uint64_t count) {
  if (from->broken || count > from->left) return *from = (Cursor){.broken = true};
  Cursor taken = {from->at, (size_t)count, false};
  from->at += count;
  from->left -= (size_t)count;
  return taken;
}

static uint64_t take_number(Cursor *from, size_t width) {
  Cursor bytes = take(from, width);
  uint64_t number = 0;
  while (bytes.left > 0) number = number << 8 | bytes.at[--bytes.left];
  return number;
}

static bool take_mark(Cursor *from, const char *mark) {
  size_t length = strlen(mark);
  if (from->left < length || memcmp(from->at, mark, length)) return false;
  take(from, length);
  return true;
}

static Cursor from_address(Cursor file, uint64_t address) {
  take(&file, address);
  return file;
}

/* The image from its superblock on, which is where addresses count from. */
static Cursor hdf5_part(const Image *image) {
  for (size_t start = 0; start < image->size; start = start ? 2 * start : 512) {
    Cursor file = {image->bytes + start, image->size - start, false}, head = file;
    if (take_mark(&head, "\211HDF\r\n\032\n")) return file;
  }
  return (Cursor){.broken = true};
}

/* Whether a checksum follows, and holds for the bytes from `start` up to it. */
static bool ends_in_checksum(const uint8_t *start, Cursor rest) {
  return rest.left >= 4 && lookup3(start, (size_t)(rest.at - start)) == take_number(&rest, 4);
}

static Cursor take_part(Cursor *from, uint64_t count, bool is_padded) {
  Cursor part = take(from, count);
  take(from, is_padded ? -count % 8 : 0);
  return part;
}

/* The bytes of one element, or 0 if the type is invalid. */
static uint64_t element_size(Cursor type) {
  static const size_t LEAST_PROPERTIES[] = {4, 12, 2, 0, 4, 0, 8, 0, 8, 8, 8}; /* by class */
  uint64_t first = take_number(&type, 4), version = first >> 4 & 15, class = first & 15;
  uint64_t size = take_number(&type, 4);
  return version >= 1 && version <= 3 && class <= 10 && type.left >= LEAST_PROPERTIES[class] ? size
                                                                                             : 0;
}

static bool elements_fit(Cursor space, uint64_t bytes, size_t room) {
  uint64_t version = take_number(&space, 1), rank = take_number(&space, 1);
  uint64_t has_limits = take_number(&space, 1) & 1, kind = take_number(&space, 1);
  take(&space, version == 1 ? 4 : 0);
  if (version == 2 && kind == 2) return rank == 0; /* no elements */
  for (uint64_t i = 0; i < rank && bytes <= room; i++) bytes *= take_number(&space, 8);
  take(&space, has_limits * rank * 8);
  return (version == 1 || (version == 2 && kind == (rank > 0))) && !space.broken && bytes <= room;
}

static bool attribute_is_sound(Cursor message) {
  uint64_t version = take_number(&message, 1), flags = take_number(&message, 1);
  uint64_t name_size = take_number(&message, 2), type_size = take_number(&message, 2);
  uint64_t space_size = take_number(&message, 2);
  take(&message, version == 3 ? 1 : 0);
  Cursor name = take_part(&message, name_size, version == 1);
  uint64_t size = element_size(take_part(&message, type_size, version == 1));
  Cursor space = take_part(&message, space_size, version == 1);
  return version >= 1 && version <= 3 && flags == 0 && !message.broken && name_size > 0 &&
         memchr(name.at, 0, name.left) == name.at + name.left - 1 && size > 0 &&
         elements_fit(space, size, message.left);
}

typedef struct {
  Cursor file;
  bool has_checksums;
  size_t extra_bytes; /* that follow the type and the size of each message */
  int chunks;
} Header;

static bool messages_are_sound(Header *header, Cursor chunk);

static bool continuation_is_sound(Header *header, Cursor message) {
  Cursor rest = from_address(header->file, take_number(&message, 8));
  Cursor chunk = take(&rest, take_number(&message, 8));
  if (!header->has_checksums) return messages_are_sound(header, chunk);
  const uint8_t *start = chunk.at;
  if (!take_mark(&chunk, "OCHK")) return false;
  Cursor messages = take(&chunk, chunk.left - 4);
  return ends_in_checksum(start, chunk) && messages_are_sound(header, messages);
}

static bool messages_are_sound(Header *header, Cursor chunk) {
  size_t type_width = header->has_checksums ? 1 : 2;
  if (++header->chunks > MAX_CHUNKS) return false;
  while (chunk.left >= type_width + 2 + header->extra_bytes) {
    uint64_t type = take_number(&chunk, type_width), size = take_number(&chunk, 2);
    bool is_shared = take_number(&chunk, header->extra_bytes) & 2;
    Cursor message = take(&chunk, size);
    bool is_doubtful = is_shared || (type == ATTRIBUTE && !attribute_is_sound(message));
    if (is_doubtful && !header->has_checksums) return false;
    if (type == CONTINUATION && !continuation_is_sound(header, message)) return false;
  }
  return !chunk.broken;
}

static bool header_is_sound(Cursor file, uint64_t address) {
  Cursor rest = from_address(file, address);
  const uint8_t *start = rest.at;
  if (take_mark(&rest, "OHDR\2")) {
    uint64_t flags = take_number(&rest, 1);
    take(&rest, (flags & 0x20 ? 16u : 0u) + (flags & 0x10 ? 4u : 0u));
    Cursor messages = take(&rest, take_number(&rest, (size_t)1 << (flags & 3)));
    Header header = {.file = file, .has_checksums = true, .extra_bytes = flags & 4 ? 3 : 1};
    return ends_in_checksum(start, rest) && messages_are_sound(&header, messages);
  }
  if (!take_mark(&rest, "\1")) return false;
  take(&rest, 7);
  uint64_t size = take_number(&rest, 4);
  take(&rest, 4);
  return messages_are_sound(&(Header){.file = file, .extra_bytes = 4}, take(&rest, size));
}

bool root_is_sound(const Image *image) {
  Cursor file = hdf5_part(image), after_mark = from_address(file, 8);
  uint64_t version = take_number(&after_mark, 1);
  Cursor root = from_address(file, version >= 2 ? 36 : 64 + 4 * version);
  uint64_t address = take_number(&root, 8);
  return (version < 2 || ends_in_checksum(file.at, root)) && header_is_sound(file, address);
}

/* HDF5 finds a link's address without reading the header there. */
static bool link_is_sound(const Image *image, hid_t hdf5, const char *path) {
  H5L_info_t link;
  if (H5Lget_info(hdf5, path, &link, H5P_DEFAULT) < 0 || link.type != H5L_TYPE_HARD) return false;
  uint64_t address; /* From HDF5 1.12 on it is called a token, but has the same bytes. */
  memcpy(&address, &link.u, sizeof address);
  return header_is_sound(hdf5_part(image), address);
}

bool path_is_sound(const Image *image, hid_t hdf5, const char *path) {
  char way[256] = {0};
  if (strlen(path) >= sizeof way) return false;
  for (size_t i = 0; path[i]; i++) {
    if (path[i] == '/' && !link_is_sound(image, hdf5, way)) return false;
    way[i] = path[i];
  }
  return link_is_sound(image, hdf5, path);
}
