# Readers for simulator dumps and logic-analyser captures, and the writer of VCD.
# Not every system has a CMake package for LZ4, and Debian's for libzip names tools that libzip-dev
# does not install.
foreach(library lz4 zip)
  string(TOUPPER LIB${library} name)
  find_path(${name}_INCLUDE_DIR ${library}.h REQUIRED)
  find_library(${name}_LIBRARY ${library} REQUIRED)
  add_library(lcdbus_${library} INTERFACE)
  target_include_directories(lcdbus_${library} SYSTEM INTERFACE ${${name}_INCLUDE_DIR})
  target_link_libraries(lcdbus_${library} INTERFACE ${${name}_LIBRARY})
endforeach()

add_library(
  lcdbus_check_waveform STATIC
  csv.cpp csv_column.cpp csv_table.cpp csv_time.cpp declarations.cpp sigrok.cpp text_file.cpp timebase.cpp vcd.cpp vcd_writer.cpp
  wall_clock.cpp waveform.cpp fst/chain_index.cpp fst/changes.cpp fst/names.cpp fst/reader.cpp fst/source.cpp
  fst/unpack.cpp)
# One unit: it compiles faster, and the inner loops are inlined across files.
set_target_properties(lcdbus_check_waveform PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(lcdbus_check_waveform PUBLIC lcdbus_check_files lcdbus_model
                                            PRIVATE fmt::fmt lcdbus_lz4 lcdbus_zip ZLIB::ZLIB)
lcdbus_warnings(lcdbus_check_waveform)
# These loops run no faster with -O2, which takes a third longer to compile.
target_compile_options(lcdbus_check_waveform PRIVATE $<$<CONFIG:Release>:-O1>)

if(LCDBUS_BUILD_TESTS)
  lcdbus_add_test(lcdbus_check_waveform_tests LABEL waveform
                  SOURCES tests/analyser_test.cpp tests/binary_test.cpp tests/fst_test.cpp tests/text_test.cpp
                  LIBRARIES lcdbus_check_waveform lcdbus_zip ZLIB::ZLIB)
  target_compile_definitions(lcdbus_check_waveform_tests
                             PRIVATE LCDBUS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

  add_executable(lcdbus_check_compare tests/compare.cpp)
  target_link_libraries(lcdbus_check_compare PRIVATE lcdbus_checked lcdbus_check_waveform)
  target_compile_options(lcdbus_check_compare PRIVATE -O0)
  lcdbus_warnings(lcdbus_check_compare)
  if(LCDBUS_WITH_VERILATOR)
    set(live Verilator)
  endif()
  foreach(writer Vcd2fst Icarus Ghdl StoredVerilators ${live})
    add_test(NAME Fst.AgreesWithGtkWave.${writer}
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tests/fst_writers.sh ${writer}
                     $<TARGET_FILE:lcdbus_check_compare> $<TARGET_FILE:lcdbus>)
    set_tests_properties(Fst.AgreesWithGtkWave.${writer} PROPERTIES LABELS waveform)
  endforeach()

  # Compiled here so that it is linted and cannot rot; scripts/fuzz.sh links it with libFuzzer.
  add_library(lcdbus_check_waveform_fuzz OBJECT fuzz/fuzz_readers.cpp)
  target_compile_options(lcdbus_check_waveform_fuzz PRIVATE -O0)
  target_link_libraries(lcdbus_check_waveform_fuzz PRIVATE lcdbus_check_waveform lcdbus_zip)
  lcdbus_warnings(lcdbus_check_waveform_fuzz)
endif()
