# Settings and helpers that every lcdbus target shares.

option(LCDBUS_WERROR "Turn the compiler's warnings on, as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  # Debian's SystemC links only from C++17, so no later standard is chosen either.
  set(CMAKE_CXX_STANDARD 17)
  set(CMAKE_CXX_EXTENSIONS OFF)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  # -O3 takes much longer to compile, and simulates no faster.
  string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
endif()

if(LCDBUS_BUILD_TESTS)
  set(LCDBUS_VENV ${PROJECT_SOURCE_DIR}/build/venv CACHE PATH "The Python tools; scripts/setup.sh makes it")
  enable_testing()
  find_package(GTest REQUIRED)
  include(GoogleTest)
  include(${CMAKE_CURRENT_LIST_DIR}/Checked.cmake)
endif()

# Looking for warnings takes a tenth of the compiler's time, and they are of use only to contributors.
function(lcdbus_warnings target)
  if(LCDBUS_WERROR AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror)
  endif()
endfunction()

include(${CMAKE_CURRENT_LIST_DIR}/Precompiled.cmake)

# lcdbus_cold(target [FROZEN]): for code that is never on a hot path, and compiles much sooner with less
# optimisation. FROZEN code runs only a few times, and gets none.
function(lcdbus_cold target)
  if(ARGN STREQUAL FROZEN)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O0>)
    lcdbus_precompiled(${target} frozen)
  else()
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
  endif()
endfunction()

# lcdbus_add_test(name [PLAIN] LABEL label SOURCES ... LIBRARIES ...): one GoogleTest program.
# A PLAIN one links the libraries as users get them, and never their instrumented twins.
# Test code is built unoptimised and as one unit, because compiling it costs more than running it.
function(lcdbus_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "PLAIN" "LABEL" "SOURCES;LIBRARIES")
  add_executable(${name} ${arg_SOURCES})
  if(NOT arg_PLAIN)
    target_link_libraries(${name} PRIVATE lcdbus_checked)
  endif()
  target_link_libraries(${name} PRIVATE ${arg_LIBRARIES} GTest::gmock GTest::gtest_main)
  target_compile_options(${name} PRIVATE -O0)
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  lcdbus_warnings(${name})
  lcdbus_precompiled(${name} tests)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
                       PROPERTIES LABELS ${arg_LABEL})
endfunction()
