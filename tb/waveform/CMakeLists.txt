# Readers for simulator dumps and logic-analyser captures.
# Debian's CMake package of libzip names tools that libzip-dev does not install, so it is not used.
find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(LIBZIP_LIBRARY zip REQUIRED)

set(sources child.cpp csv.cpp csv_table.cpp declarations.cpp fst.cpp sigrok.cpp text_file.cpp
            timebase.cpp vcd.cpp waveform.cpp)

# One unit: it compiles faster, and the inner loops are inlined across files.
add_library(lcdbus_waveform STATIC ${sources})
set_target_properties(lcdbus_waveform PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(lcdbus_waveform PUBLIC ${PROJECT_SOURCE_DIR}/tb)
target_include_directories(lcdbus_waveform SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
target_link_libraries(lcdbus_waveform PUBLIC lcdbus_model
                                      PRIVATE lcdbus_verilator_runtime ${LIBZIP_LIBRARY})
lcdbus_warnings(lcdbus_waveform)
