/* Start-up for RV32 in machine mode. The CSR instructions are spelt out: -march need not name Zicsr. */
__asm__(".section .start, \"ax\"\n"
        ".globl sc_verify_reset\n"
        "sc_verify_reset:\n"
        "  la sp, sc_verify_stack_top\n"
        "  la t0, 1f\n"
        "  .word 0x30529073\n" /* csrw mtvec, t0 */
        "  li t0, 0x2000\n"
        "  .word 0x3002a073\n" /* csrs mstatus, t0: turn any FPU on */
        "  tail sc_verify_main\n"
        ".balign 4\n"
        "1:\n"
        "  la sp, sc_verify_stack_top\n"
        "  .word 0x34202573\n" /* csrr a0, mcause */
        "  .word 0x341025f3\n" /* csrr a1, mepc */
        "  tail sc_verify_report\n"
        /* The emulator knows a request by these three full-width instructions on one page. */
        ".balign 16\n"
        "sc_verify_trap:\n"
        "  .word 0x01f01013, 0x00100073, 0x40705013\n"
        "  ret\n"
        ".text\n");

uintptr_t sc_verify_trap(uintptr_t operation, const void *argument);

static uintptr_t sc_verify_semihost(uintptr_t operation, const void *argument) {
  return sc_verify_trap(operation, argument);
}

void sc_verify_report(uint32_t cause, uint32_t address) {
  static const char *const names[] = {
      "misaligned instruction", "instruction access fault", "illegal instruction", "breakpoint",
      "misaligned load",        "load access fault",        "misaligned store",    "store access fault"};
  sc_verify_fault(cause < 8 ? names[cause] : "trap", address);
}
