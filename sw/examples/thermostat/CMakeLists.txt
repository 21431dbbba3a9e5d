# The thermostat on the host: its logic, which the unit tests link too, and the live program.
add_library(lcdbus_thermostat STATIC thermostat.cpp)
target_link_libraries(lcdbus_thermostat PUBLIC lcdbus::host)
target_include_directories(lcdbus_thermostat PUBLIC .)
lcdbus_warnings(lcdbus_thermostat)
lcdbus_cold(lcdbus_thermostat)

add_executable(thermostat main.cpp)
target_link_libraries(thermostat PRIVATE lcdbus_thermostat lcdbus::host_main)
set_target_properties(thermostat PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
lcdbus_warnings(thermostat)
