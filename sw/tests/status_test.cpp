// What a program can tell its user about a status.
#include <gtest/gtest.h>

#include <set>
#include <string>

#include "lcdbus/lcdbus.h"

namespace {

TEST(Status, EachHasWordsOfItsOwn) {
  std::set<std::string> said{"", "unknown status"};
  for (int status = LCDBUS_OK; status <= LCDBUS_STUCK; ++status) {
    EXPECT_TRUE(said.insert(lcdbus_describe(static_cast<lcdbus_status_t>(status))).second)
        << status;
  }
}

}  // namespace
