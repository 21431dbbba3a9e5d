#include "check/waveform/fst/names.hpp"

#include <climits>
#include <string>
#include <utility>

#include "check/waveform/declarations.hpp"
#include "check/waveform/fst/bytes.hpp"
#include "check/waveform/readers.hpp"

namespace lcdbus::check::waveform::fst {
namespace {

/// A record's first byte: one of these, or the type of a variable.
enum Record : unsigned {
  Event = 0,
  Real = 3,
  RealParameter = 4,
  Port = 18,
  RealTime = 20,
  String = 21,
  ShortReal = 29,
  LastVariableType = ShortReal,
  Attribute = 252,
  EndOfAttribute = 253,
  Scope = 254,
  EndOfScope = 255,
};

constexpr std::uint64_t kRealBytes = 8;

Handle handle_for(unsigned type, std::uint64_t length) {
  if (type == Real || type == RealParameter || type == RealTime || type == ShortReal) {
    return {kRealBytes, false};
  }
  return {length, length != 0 && type != Event && type != Port && type != String};
}

class NameReader {
 public:
  void read_hierarchy(Bytes in) {
    while (!in.empty()) {
      read_record(in);
    }
  }

  /// Adds the handles that the hierarchy has not reached.
  void read_geometry(Bytes in) {
    constexpr std::uint64_t kNoLength = 0xFFFFFFFF;  // and 0 stands for a real
    std::size_t index = 0;
    for (; !in.empty(); ++index) {
      const std::uint64_t length = in.number();
      const Handle handle =
          length == 0 ? Handle{kRealBytes, false} : Handle{length % kNoLength, length != kNoLength};
      if (index < names_.handles.size()) {
        if (names_.handles[index].length != handle.length) {
          damaged("its two tables of signals disagree");
        }
        continue;
      }
      declarations_.leave_all();
      declare("signal" + std::to_string(index + 1), add_handle(handle), handle);
      names_.unnamed += handle.digital ? 1 : 0;
      check_limits();
    }
  }

  Names take() { return std::move(names_); }

 private:
  static constexpr std::size_t kNoNet = ~std::size_t{0};

  void read_record(Bytes& in) {
    const unsigned type = in.byte();
    if (type == Scope) {
      in.byte();  // module, task and so on
      declarations_.enter(in.text());
      in.text();  // what it is an instance of
    } else if (type == EndOfScope) {
      declarations_.leave();
    } else if (type == Attribute) {
      const bool comment = in.take(2) == std::string_view("\0\0", 2);
      const std::string_view text = in.text();
      in.number();
      if (comment && !names_.clock) {
        names_.clock = SampleClock::from_comment(text);
      }
    } else if (type <= LastVariableType) {
      read_variable(type, in);
    } else if (type != EndOfAttribute) {
      damaged("its names have a record of the unknown type " + std::to_string(type));
    }
    check_limits();
  }

  void read_variable(unsigned type, Bytes& in) {
    in.byte();  // its direction
    const std::string_view name = in.text();
    const Handle declared = handle_for(type, in.number());
    const std::uint64_t alias = in.number();  // counts from 1; 0 for a handle of its own
    if (alias > names_.handles.size()) {
      damaged(excerpt(name) + " is an alias of no signal");
    }
    declare(name, alias == 0 ? add_handle(declared) : static_cast<std::size_t>(alias - 1),
            declared);
  }

  std::size_t add_handle(Handle handle) {
    names_.handles.push_back(handle);
    net_of_handle_.push_back(kNoNet);
    return names_.handles.size() - 1;
  }

  void declare(std::string_view name, std::size_t handle, Handle declared) {
    if (declared.length > INT_MAX) {
      damaged(excerpt(name) + " has an impossible width");
    }
    if (!declared.digital || !names_.handles[handle].digital) {
      declarations_.skip();
      return;
    }
    std::size_t& net = net_of_handle_[handle];
    if (net == kNoNet) {
      net = names_.handle_of_net.size();
      names_.handle_of_net.push_back(handle);
    }
    declarations_.add(name, static_cast<int>(declared.length), net);
  }

  void check_limits() const {
    if (const char* limit = declarations_.past_limit()) {
      throw Fault(limit);
    }
  }

  Names names_;
  Declarations declarations_{names_.signals};
  std::vector<std::size_t> net_of_handle_;
};

}  // namespace

Names read_names(std::string_view hierarchy, std::string_view geometry, bool whole) {
  NameReader reader;
  try {
    reader.read_hierarchy(Bytes(hierarchy));
  } catch (const Overrun&) {
    if (whole) {
      throw;
    }
  }
  reader.read_geometry(Bytes(geometry));
  return reader.take();
}

}  // namespace lcdbus::check::waveform::fst
