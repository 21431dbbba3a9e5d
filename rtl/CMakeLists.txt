# The synthesizable sources, for whatever simulates or synthesizes them.
file(GLOB sources CONFIGURE_DEPENDS core/*.v engines/*.v bus/*.v text/*.v)
set(LCDBUS_RTL ${sources} PARENT_SCOPE)

if(LCDBUS_BUILD_TESTS)
  add_test(NAME Registers.GeneratedFilesMatchTheDescription
           COMMAND ${LCDBUS_VENV}/bin/python ${PROJECT_SOURCE_DIR}/scripts/registers.py --check)
  add_test(NAME Rtl.EveryTopPassesTheToolsAndBadParametersDoNot
           COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tests/elaborate.sh)
  add_test(NAME Rtl.UsesOnlyFormsThatOlderToolsTake
           COMMAND ${LCDBUS_VENV}/bin/python ${CMAKE_CURRENT_SOURCE_DIR}/tests/portable.py)
  set_tests_properties(Rtl.UsesOnlyFormsThatOlderToolsTake
                       Registers.GeneratedFilesMatchTheDescription
                       Rtl.EveryTopPassesTheToolsAndBadParametersDoNot PROPERTIES LABELS rtl COST 20)
endif()
