# Verilated models. Generated code lives in libraries of its own, free of our warnings.
find_package(verilator 5 REQUIRED HINTS $ENV{VERILATOR_ROOT})
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)

# Verilator's runtime, compiled once for every model. It also holds fstapi.
add_library(lcdbus_verilator_runtime STATIC)
foreach(part verilated verilated_fst_c verilated_threads)
  target_sources(lcdbus_verilator_runtime PRIVATE ${VERILATOR_ROOT}/include/${part}.cpp)
endforeach()
target_include_directories(lcdbus_verilator_runtime SYSTEM
                           PUBLIC ${VERILATOR_ROOT}/include ${VERILATOR_ROOT}/include/vltstd)
target_compile_options(lcdbus_verilator_runtime PRIVATE -w -O1)
target_link_libraries(lcdbus_verilator_runtime PUBLIC Threads::Threads ZLIB::ZLIB)

# lcdbus_verilate(library prefix top [PARAMETERS NAME=VALUE...] [ARGS verilator flags]
#                 OPTIONS <verilate() options>)
# Adds a model to a library, which it creates if need be. Models with the same GROUP argument are
# compiled as one unit.
function(lcdbus_verilate library prefix top)
  cmake_parse_arguments(PARSE_ARGV 3 arg "" "GROUP" "PARAMETERS;ARGS;OPTIONS")
  if(NOT TARGET ${library})
    add_library(${library} STATIC)
    set_target_properties(${library} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    # Every traced model has a static function of this name.
    set_target_properties(${library} PROPERTIES UNITY_BUILD_UNIQUE_ID trace_init)
    target_compile_options(${library} PRIVATE -w)
    target_link_libraries(${library} PUBLIC lcdbus_verilator_runtime)
  endif()
  list(TRANSFORM arg_PARAMETERS PREPEND -G)
  # Without its data-flow optimiser, Verilator 5.006 makes faster code of this design.
  verilate(${library} PREFIX ${prefix} TOP_MODULE ${top} ${arg_OPTIONS}
           VERILATOR_ARGS -O3 -fno-dfg --x-initial unique --x-assign fast --timescale 1ps/1ps
                          ${arg_PARAMETERS} ${arg_ARGS})

  get_target_property(sources ${library} SOURCES)
  list(FILTER sources EXCLUDE REGEX "/include/verilated(_fst_c|_threads)?\\.cpp$")
  get_target_property(folders ${library} INTERFACE_INCLUDE_DIRECTORIES)
  set_target_properties(${library} PROPERTIES SOURCES "${sources}"
                                              INTERFACE_SYSTEM_INCLUDE_DIRECTORIES "${folders}")
  # One unit a model, because each of its small files would read Verilator's headers again.
  list(FILTER sources INCLUDE REGEX "/${prefix}\\.dir/")
  if(NOT arg_GROUP)
    set(arg_GROUP ${prefix})
  endif()
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${arg_GROUP})
endfunction()
