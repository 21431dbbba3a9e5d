lcdbus_add_test(lcdbus_driver_tests LABEL driver SOURCES settings_test.cpp LIBRARIES lcdbus::driver)

add_test(NAME Driver.CompilesForRv32i
         COMMAND riscv64-unknown-elf-g++ -std=c++17 -march=rv32i -mabi=ilp32 -Os -ffreestanding
                 -fno-exceptions -fno-rtti -Wall -Wextra -Werror -I${PROJECT_SOURCE_DIR}/sw/include
                 -c ${PROJECT_SOURCE_DIR}/sw/examples/hello.cpp -o hello.o)
set_tests_properties(Driver.CompilesForRv32i PROPERTIES LABELS driver)

# The host compiler, and with it clang-tidy, sees the examples too.
add_library(lcdbus_examples OBJECT ../examples/hello.cpp)
target_link_libraries(lcdbus_examples PRIVATE lcdbus::driver)
lcdbus_warnings(lcdbus_examples)
