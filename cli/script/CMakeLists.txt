# Display scripts. Their tests run the command, and so are in cli/.
add_library(lcdbus_script STATIC commands.cpp parser.cpp)
target_link_libraries(lcdbus_script PUBLIC lcdbus_harness PRIVATE lcdbus_waveform)
set_target_properties(lcdbus_script PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_script)
