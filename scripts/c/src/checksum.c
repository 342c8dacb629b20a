#include "checksum.h"

#include <pthread.h>

/* shifted[k][b] is the state after the byte b and k bytes of zeros. */
static uint32_t shifted[8][256];

static void fill_table(void) {
  for (uint32_t byte = 0; byte < 256; byte++) {
    uint32_t state = byte;
    for (int k = 0; k < 8; k++) {
      for (int bit = 0; bit < 8; bit++) state = (state >> 1) ^ (state & 1) * 0x82F63B78u;
      shifted[k][byte] = state;
    }
  }
}

uint32_t crc32c(uint32_t before, const void *bytes, size_t count) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, fill_table);
  const uint8_t *b = bytes;
  uint32_t state = ~before;
  for (; count >= 8; count -= 8, b += 8) {
    state = shifted[7][b[0] ^ (state & 255)] ^ shifted[6][b[1] ^ (state >> 8 & 255)] ^
            shifted[5][b[2] ^ (state >> 16 & 255)] ^ shifted[4][b[3] ^ (state >> 24)] ^
            shifted[3][b[4]] ^ shifted[2][b[5]] ^ shifted[1][b[6]] ^ shifted[0][b[7]];
  }
  for (; count > 0; count--, b++) state = (state >> 8) ^ shifted[0][*b ^ (state & 255)];
  return ~state;
}

static uint32_t rotated(uint32_t word, int bits) { return word << bits | word >> (32 - bits); }

uint32_t lookup3(const uint8_t *bytes, size_t count) {
  static const int MIXING[] = {4, 6, 8, 16, 19, 4}, ENDING[] = {14, 11, 25, 16, 4, 14, 24};
  uint32_t start = 0xDEADBEEFu + (uint32_t)count, h[3] = {start, start, start};
  for (size_t i = 0; i < count; i++) {
    for (int k = 0; i > 0 && i % 12 == 0 && k < 6; k++) {
      uint32_t *last = &h[(k + 2) % 3];
      h[k % 3] = (h[k % 3] - *last) ^ rotated(*last, MIXING[k]);
      *last += h[(k + 1) % 3];
    }
    h[i % 12 / 4] += (uint32_t)bytes[i] << i % 4 * 8;
  }
  for (int k = 0; count > 0 && k < 7; k++) {
    uint32_t last = h[(k + 1) % 3];
    h[(k + 2) % 3] = (h[(k + 2) % 3] ^ last) - rotated(last, ENDING[k]);
  }
  return h[2];
}
