lcdbus_add_test(
  lcdbus_model_tests
  LABEL model
  SOURCES backpack_test.cpp
          bridge_links_test.cpp
          bridge_test.cpp
          contrast_test.cpp
          display_test.cpp
          instructions_test.cpp
          live_panel_test.cpp
          module_names_test.cpp
          parallel_protocol_test.cpp
          parallel_timing_test.cpp
          st7032_test.cpp
          st7032i_test.cpp
  LIBRARIES lcdbus::model)
