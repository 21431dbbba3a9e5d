# Display scripts. Their tests run the command, and so are in cli/.
target_sources(lcdbus_cli PRIVATE commands.cpp parser.cpp)
