# Parsing the standard library and GoogleTest takes a fifth of the build, so it is done once. A
# precompiled header must match its user's flags, so this is only for our own Release build with GCC.
# scripts/tidy.py reads each file without them, and so finds an #include that is missing.

if(NOT (PROJECT_IS_TOP_LEVEL AND CMAKE_BUILD_TYPE STREQUAL Release AND CMAKE_CXX_COMPILER_ID STREQUAL GNU
        AND LCDBUS_BUILD_TOOLS))
  function(lcdbus_precompiled)
  endfunction()
  return()
endif()

# GCC otherwise spends a tenth of its time on a large unit in collecting its own garbage.
add_compile_options(--param=ggc-min-heapsize=524288)
# Unoptimised code otherwise gets a function of its own for each std::move and std::forward.
if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12)
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-ffold-simple-inlines>)
endif()

set(standard_headers <algorithm> <array> <chrono> <filesystem> <fstream> <functional> <map> <memory>
                     <optional> <set> <sstream> <string> <unordered_map> <vector>)
file(CONFIGURE OUTPUT empty.cpp CONTENT "")

function(add_precompiled name optimisation)
  add_library(lcdbus_headers_${name} OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/empty.cpp)
  target_compile_options(lcdbus_headers_${name} PRIVATE ${optimisation})
  lcdbus_warnings(lcdbus_headers_${name})  # -Wpedantic changes what GCC predefines
  target_precompile_headers(lcdbus_headers_${name} PRIVATE ${standard_headers} ${ARGN})
endfunction()

# Only a header that five or more units use saves more time than it takes to make.
add_precompiled(frozen -O0)
if(LCDBUS_BUILD_TESTS)
  add_precompiled(tests -O0 <gmock/gmock.h> <gtest/gtest.h>)
  target_link_libraries(lcdbus_headers_tests PRIVATE GTest::gmock)
endif()

# lcdbus_precompiled(target frozen|tests): the target's optimisation must be the header's, or GCC
# mixes the two.
function(lcdbus_precompiled target name)
  target_precompile_headers(${target} REUSE_FROM lcdbus_headers_${name})
endfunction()
