/* One RAM at address 0, loaded with the whole image. The linker's caller defines ram_bytes. */
/* With runtime.cpp it defines stack_bytes too, and constructors and a C library work. */
ENTRY(_start)

SECTIONS {
  .text 0 : { KEEP(*(.vectors)) *(.interrupt) *(.text .text.*) }
  .rodata : { *(.rodata .rodata.* .srodata .srodata.*) }
  .data : ALIGN(4) {
    __global_pointer$ = . + 0x400;
    *(.data .data.* .sdata .sdata.*)
    . = ALIGN(4);
  }
  .init_array : {
    constructors_start = .;
    KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*) .init_array))
    constructors_end = .;
  }
  .tdata : { *(.tdata .tdata.*) }
  .tbss : { *(.tbss .tbss.* .tcommon) }
  .bss : ALIGN(4) {
    bss_start = .;
    . += SIZEOF(.tbss) != 0 ? SIZEOF(.tbss) + 8 : 0;  /* which takes no room of its own */
    *(.sbss .sbss.* .bss .bss.* COMMON)
    . = ALIGN(4);
    bss_end = .;
  }
  /DISCARD/ : { *(.eh_frame .fini_array .fini_array.*) }
}

stack_top = ram_bytes;
tls_start = SIZEOF(.tdata) != 0 ? ADDR(.tdata) : ADDR(.tbss);
__heap_start = bss_end;
__heap_end = stack_top - (DEFINED(stack_bytes) ? stack_bytes : 1024);
ASSERT(bss_end + 1024 <= stack_top, "the firmware leaves less than 1 KiB of RAM for its stack")
ASSERT(DEFINED(stack_bytes) || SIZEOF(.init_array) == 0,
       "the start-up code runs no constructors: make them constexpr")
