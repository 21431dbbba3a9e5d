# Writing files so that nothing is lost.
add_library(lcdbus_check_files STATIC distinct_files.cpp output_file.cpp)
set_target_properties(lcdbus_check_files PROPERTIES UNITY_BUILD ON)
target_include_directories(lcdbus_check_files PUBLIC ${PROJECT_SOURCE_DIR})
lcdbus_warnings(lcdbus_check_files)
lcdbus_cold(lcdbus_check_files FROZEN)
