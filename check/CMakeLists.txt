# From anyone's waveform to a verdict. Nothing here needs Verilator, or starts a process.
add_subdirectory(files)

# pins/ and diagnosis/ are one unit, because they use the same templates.
add_library(lcdbus_check STATIC)
target_link_libraries(lcdbus_check PUBLIC lcdbus_check_report lcdbus_check_waveform lcdbus::model fmt::fmt)
set_target_properties(lcdbus_check PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
lcdbus_warnings(lcdbus_check)
lcdbus_cold(lcdbus_check)
add_subdirectory(pins)
add_subdirectory(diagnosis)

add_subdirectory(waveform)
add_subdirectory(report)
