# Readers for simulator dumps and logic-analyser captures.
# Debian's CMake package of libzip names tools that libzip-dev does not install, so it is not used.
find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(LIBZIP_LIBRARY zip REQUIRED)

set(sources child.cpp csv.cpp csv_table.cpp declarations.cpp fst.cpp sigrok.cpp text_file.cpp
            timebase.cpp vcd.cpp vcd_writer.cpp waveform.cpp)

# One unit: it compiles faster, and the inner loops are inlined across files.
add_library(lcdbus_check_waveform STATIC ${sources})
set_target_properties(lcdbus_check_waveform PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(lcdbus_check_waveform SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
target_link_libraries(lcdbus_check_waveform PUBLIC lcdbus_check_files lcdbus_model
                                      PRIVATE fmt::fmt lcdbus_verilator_runtime ${LIBZIP_LIBRARY})
lcdbus_warnings(lcdbus_check_waveform)

if(LCDBUS_BUILD_TESTS)
  lcdbus_add_test(lcdbus_check_waveform_tests LABEL waveform
                  SOURCES tests/binary_test.cpp tests/text_test.cpp
                  LIBRARIES lcdbus_check_waveform lcdbus_verilator_runtime ${LIBZIP_LIBRARY})
  target_include_directories(lcdbus_check_waveform_tests SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
  target_compile_definitions(lcdbus_check_waveform_tests PRIVATE LCDBUS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

  # Compiled here so that it is linted and cannot rot; scripts/fuzz.sh links it with libFuzzer.
  add_library(lcdbus_check_waveform_fuzz OBJECT fuzz/fuzz_readers.cpp fuzz/without_fst.cpp)
  set_target_properties(lcdbus_check_waveform_fuzz PROPERTIES UNITY_BUILD ON)
  target_compile_options(lcdbus_check_waveform_fuzz PRIVATE -O0)
  target_include_directories(lcdbus_check_waveform_fuzz SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
  target_link_libraries(lcdbus_check_waveform_fuzz PRIVATE lcdbus_check_waveform)
  lcdbus_warnings(lcdbus_check_waveform_fuzz)
endif()
