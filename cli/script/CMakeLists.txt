# Display scripts. Their tests run the command, and so are in cli/.
add_library(lcdbus_cli_script STATIC commands.cpp parser.cpp ../nearest_word.cpp)
target_link_libraries(lcdbus_cli_script PUBLIC lcdbus_tb_rig PRIVATE lcdbus_check_waveform)
set_target_properties(lcdbus_cli_script PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_cli_script)
lcdbus_cold(lcdbus_cli_script FROZEN)
