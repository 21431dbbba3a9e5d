// The two functions that GCC may call in any freestanding program, for one with no C library.
#include <stddef.h>

extern "C" {

void* memset(void* to, int value, size_t size) {
  for (auto* byte = static_cast<unsigned char*>(to); size != 0; --size) {
    *byte++ = static_cast<unsigned char>(value);
  }
  return to;
}

void* memcpy(void* to, const void* from, size_t size) {
  const auto* source = static_cast<const unsigned char*>(from);
  for (auto* byte = static_cast<unsigned char*>(to); size != 0; --size) {
    *byte++ = *source++;
  }
  return to;
}
}
