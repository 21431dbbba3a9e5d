# A toolchain file for a bare rv32i CPU: cmake --toolchain cmake/rv32i.cmake
# The compiler needs no C or C++ library. A program brings its own start-up code and links `gcc`.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR riscv32)

set(RISCV_PREFIX riscv64-unknown-elf- CACHE STRING "What the names of the cross tools start with")
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES RISCV_PREFIX)
set(CMAKE_C_COMPILER ${RISCV_PREFIX}gcc)
set(CMAKE_CXX_COMPILER ${RISCV_PREFIX}g++)
set(CMAKE_ASM_COMPILER ${RISCV_PREFIX}gcc)

set(CMAKE_ASM_FLAGS_INIT "-march=rv32i -mabi=ilp32")
set(CMAKE_C_FLAGS_INIT "${CMAKE_ASM_FLAGS_INIT} -ffreestanding -ffunction-sections -fdata-sections")
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT} -fno-exceptions -fno-rtti -fno-threadsafe-statics")
set(CMAKE_EXE_LINKER_FLAGS_INIT "-nostdlib -Wl,--gc-sections")

# CMake's test of the compiler has no start-up code to link with.
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
