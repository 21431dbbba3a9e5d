# Writing files so that nothing is lost.
add_library(lcdbus_files STATIC output_file.cpp)
target_include_directories(lcdbus_files PUBLIC ${PROJECT_SOURCE_DIR})
lcdbus_warnings(lcdbus_files)
