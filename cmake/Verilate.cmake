# Verilated models, through Verilator's verilate() and nothing else. Generated code lives in
# libraries of its own, free of our warnings.
find_package(verilator 5 HINTS $ENV{VERILATOR_ROOT})
if(NOT verilator_FOUND)
  message(FATAL_ERROR "The RTL needs Verilator 5. Install it, set VERILATOR_ROOT, or pass "
                      "-DLCDBUS_WITH_VERILATOR=OFF for a command with `check` and `sim --core fast`.")
endif()
find_package(Threads REQUIRED)

# lcdbus_verilated_library(name header...): an empty library for models. Each compiles Verilator's runtime
# again, so there are few of them, and a program links only one.
function(lcdbus_verilated_library name)
  add_library(${name} STATIC)
  # From GCC 13 on, a header precompiled with -O2 does not fit a file with -O1 or -Og. GCC then
  # silently parses the headers again for each, which takes minutes in all.
  target_compile_options(${name} PRIVATE -w $<$<CONFIG:Release>:-O1>)
  target_link_libraries(${name} PUBLIC Threads::Threads ZLIB::ZLIB lcdbus_lz4)
  # A model is many small files, each of which would spend most of its time on the headers.
  target_precompile_headers(${name} PRIVATE ${ARGN})
  # Older Verilators bring an LZ4 of 2015, which would take the place of the system's in our
  # FST reader, and cannot unpack what is cut off.
  target_compile_definitions(${name} PRIVATE LZ4_decompress_safe_partial=bundled_lz4_partial)
  set_property(TARGET ${name} PROPERTY INTERFACE_SYSTEM_INCLUDE_DIRECTORIES
                                       $<TARGET_PROPERTY:${name},INTERFACE_INCLUDE_DIRECTORIES>)
endfunction()

# lcdbus_verilate(library prefix top [PARAMETERS NAME=VALUE...] [ARGS verilator flags]
#                 OPTIONS <verilate() options>)
function(lcdbus_verilate library prefix top)
  cmake_parse_arguments(PARSE_ARGV 3 arg "" "" "PARAMETERS;ARGS;OPTIONS")
  list(TRANSFORM arg_PARAMETERS PREPEND -G)
  if(verilator_VERSION VERSION_GREATER_EQUAL 5.026)
    list(APPEND arg_ARGS --quiet-stats)
  endif()
  # Without its data-flow optimiser, Verilator 5.006 makes faster code of this design.
  # No file gets -O0, because the precompiled header is optimised and would not fit it.
  verilate(${library} PREFIX ${prefix} TOP_MODULE ${top} ${arg_OPTIONS} OPT_SLOW $<$<CONFIG:Release>:-Og>
           VERILATOR_ARGS -O3 -fno-dfg --x-initial unique --x-assign fast --timescale 1ps/1ps
                          ${arg_PARAMETERS} ${arg_ARGS})
endfunction()
