/* The sizes of a small part. QEMU's mps2-an386 has more at the same addresses. */
MEMORY {
  FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 32K
  RAM (rw) : ORIGIN = 0x20000000, LENGTH = 8K
}
ENTRY(reset)
SECTIONS {
  .text : { KEEP(*(.vectors)) *(.text .text.* .rodata .rodata.*) } > FLASH
  .data : ALIGN(8) { data_start = .; *(.data .data.*) data_end = .; } > RAM AT > FLASH
  data_load = LOADADDR(.data);
  .bss (NOLOAD) : { *(.bss .bss.* COMMON) bss_end = .; } > RAM
  .stack (NOLOAD) : ALIGN(8) { . += 3K; stack_top = .; } > RAM
  /DISCARD/ : { *(.ARM.exidx*) }
}
