target_sources(lcdbus_model PRIVATE cells.cpp font.cpp picture.cpp rom.cpp)

if(LCDBUS_BUILD_TESTS)
  lcdbus_add_test(lcdbus_render_tests LABEL model
                  SOURCES tests/cells_test.cpp tests/picture_test.cpp tests/rom_test.cpp
                  LIBRARIES lcdbus_model)
endif()
