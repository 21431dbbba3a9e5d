/* Start-up and interrupt entry for PicoRV32, which has its own instructions for interrupts. */

#define PORT 0x40000000
#define ENDED 0x80
#define LCD_IRQ (1 << 3)
#define FRAME 64

/* Stores or loads the registers that a C function may change. */
.macro caller_saved operation
  .set offset, 0
  .irp name, ra, t0, t1, t2, t3, t4, t5, t6, a0, a1, a2, a3, a4, a5, a6, a7
    \operation \name, offset(sp)
    .set offset, offset + 4
  .endr
.endm

  .section .vectors, "ax"
  .option push
  .option norelax
  .global _start
_start:
  la gp, __global_pointer$
  j reset
  ebreak

/* At PROGADDR_IRQ, and linked only with the one function that can lead there. */
  .section .interrupt, "ax"
  addi sp, sp, -FRAME
  caller_saved sw
  call on_lcd_interrupt
  caller_saved lw
  addi sp, sp, FRAME
  .insn r CUSTOM_0, 0, 2, zero, zero, zero  /* retirq */

  .global unmask_lcd_interrupt
unmask_lcd_interrupt:
  li t0, ~LCD_IRQ
  .insn r CUSTOM_0, 6, 3, zero, t0, zero  /* maskirq */
  ret
  .option pop

  .text
reset:
#ifdef SOC_RUNTIME
  /* So late, this is no reset but a call through a null pointer. */
  .insn i SYSTEM, 2, t0, zero, -1024  /* rdcycle */
  sltiu t0, t0, 1000
  beqz t0, halt
#endif
  /* The linker would make this relative to gp, and then move gp out of its reach. */
  .option push
  .option norelax
  la sp, stack_top
  .option pop
  la t0, bss_start
  la t1, bss_end
  j 2f
1:
  sw zero, 0(t0)
  addi t0, t0, 4
2:
  bltu t0, t1, 1b
#ifdef SOC_RUNTIME
  la tp, tls_start
  call soc_start
#else
  call firmware_main
#endif
  .global soc_halt
soc_halt:
  ori a0, a0, ENDED
  li t0, PORT
  sw a0, 0(t0)

/* The interrupt for EBREAK stays masked, so it halts the CPU. So does an unexpected interrupt. */
  .weak on_lcd_interrupt
on_lcd_interrupt:
halt:
  ebreak
