// The alphabets that print_utf8() and a Console draw from. A program links only those it names.
#pragma once

#include <stdint.h>

#include "lcdbus/detail/alphabets/cyrillic.hpp"
#include "lcdbus/detail/alphabets/greek.hpp"
#include "lcdbus/detail/alphabets/latin.hpp"
#include "lcdbus/detail/alphabets/western.hpp"

namespace lcdbus {

/// Latin-1, and up to three of kLatinExtended, kGreek and kCyrillic: `Alphabets(&kGreek)`.
class Alphabets {
 public:
  constexpr explicit Alphabets(const Alphabet* first = nullptr, const Alphabet* second = nullptr,
                               const Alphabet* third = nullptr)
      : chosen_{&kWestern, first, second, third} {}

  /// The first answer that is not zero, from `ask(alphabet)`.
  template <class Ask>
  auto search(const Ask& ask) const {
    decltype(ask(kWestern)) answer{};
    for (const Alphabet* alphabet : chosen_) {
      if (alphabet != nullptr && (answer = ask(*alphabet))) {
        break;
      }
    }
    return answer;
  }

 private:
  const Alphabet* chosen_[4];
};

inline constexpr Alphabets kAllAlphabets(&kLatinExtended, &kGreek, &kCyrillic);

namespace detail {

#if defined(__GNUC__) && defined(__OPTIMIZE__)

/// Null if the compiler can see that the text has none of these first bytes of UTF-8.
[[gnu::always_inline]] inline const Alphabet* if_used(const Alphabet& alphabet, const char* text,
                                                      const char* first_bytes) {
  const bool unused = __builtin_strpbrk(text, first_bytes) == nullptr;
  return __builtin_constant_p(unused) && unused ? nullptr : &alphabet;
}

[[gnu::always_inline]] inline Alphabets alphabets_for(const char* text) {
  return Alphabets(if_used(kLatinExtended, text, "\xC4\xC5\xC6\xC7\xC8\xC9\xCA\xCC\xE1"),
                   if_used(kGreek, text, "\xCD\xCE\xCF\xE1"),
                   if_used(kCyrillic, text, "\xD0\xD1\xD2\xD3"));
}

#else

inline Alphabets alphabets_for(const char* /*text*/) { return kAllAlphabets; }

#endif

}  // namespace detail
}  // namespace lcdbus
