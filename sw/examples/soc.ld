/* One RAM at address 0, loaded with the whole image. build.sh defines ram_bytes. */
ENTRY(_start)

SECTIONS {
  .text 0 : { KEEP(*(.vectors)) *(.text .text.*) }
  .rodata : { *(.rodata .rodata.* .srodata .srodata.*) }
  .data : ALIGN(4) {
    __global_pointer$ = . + 0x400;
    *(.data .data.* .sdata .sdata.*)
    . = ALIGN(4);
  }
  .init_array : { KEEP(*(.init_array .init_array.*)) }
  .bss : ALIGN(4) {
    bss_start = .;
    *(.sbss .sbss.* .bss .bss.* COMMON)
    . = ALIGN(4);
    bss_end = .;
  }
  /DISCARD/ : { *(.eh_frame) }
}

stack_top = ram_bytes;
ASSERT(bss_end + 1024 <= stack_top, "the firmware leaves less than 1 KiB of RAM for its stack")
ASSERT(SIZEOF(.init_array) == 0, "the start-up code runs no constructors: make them constexpr")
