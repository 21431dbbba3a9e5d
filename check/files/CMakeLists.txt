# Writing files so that nothing is lost.
add_library(lcdbus_check_files STATIC output_file.cpp)
target_include_directories(lcdbus_check_files PUBLIC ${PROJECT_SOURCE_DIR})
lcdbus_warnings(lcdbus_check_files)
