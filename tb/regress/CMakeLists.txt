# Constrained-random runs.
find_package(tinyxml2 REQUIRED)

add_library(lcdbus_tb_regress STATIC grid.cpp instruction_table.cpp junit.cpp scenario.cpp
                                  scoreboard.cpp traffic.cpp)
target_link_libraries(lcdbus_tb_regress PUBLIC lcdbus_tb_cores PRIVATE tinyxml2::tinyxml2)
set_target_properties(lcdbus_tb_regress PROPERTIES UNITY_BUILD ON)
lcdbus_warnings(lcdbus_tb_regress)
lcdbus_cold(lcdbus_tb_regress)

if(LCDBUS_BUILD_TESTS)
  # The fixed set, which must also fill the table of instructions.
  add_test(NAME Regress.FixedSet COMMAND lcdbus regress --seed 1 --count 500 --coverage)
  add_test(NAME Regress.ShortSet COMMAND lcdbus regress --seed 1001 --count 60)
  set_tests_properties(Regress.FixedSet Regress.ShortSet PROPERTIES LABELS regress COST 60)

  # For a CI farm: `ctest -L farm -I K,,N` runs every Nth shard, from the Kth.
  set(LCDBUS_FARM_SHARDS 0 CACHE STRING "Further regression tests, of 500 seeds each")
  set(shard 0)
  while(shard LESS LCDBUS_FARM_SHARDS)
    math(EXPR seed "1 + 500 * ${shard}")
    add_test(NAME Regress.Seeds${seed}
             COMMAND lcdbus regress --seed ${seed} --count 500 --junit seeds${seed}.xml)
    set_tests_properties(Regress.Seeds${seed} PROPERTIES LABELS farm)
    math(EXPR shard "${shard} + 1")
  endwhile()
endif()
