/* Start-up for every Cortex-M. */
extern unsigned char sc_verify_stack_top[];

static uintptr_t sc_verify_semihost(uintptr_t operation, const void *argument) {
  register uintptr_t r0 __asm__("r0") = operation;
  register const void *r1 __asm__("r1") = argument;
  __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
  return r0;
}

void sc_verify_reset(void) {
#ifdef __ARM_FP
  *(volatile uint32_t *)0xe000ed88 |= 0xfu << 20; /* CPACR: turn the FPU on */
  __asm__ volatile("dsb\n isb" ::: "memory");
#endif
  sc_verify_main();
}

/* The core has pushed r0-r3, r12, lr and then the address of the instruction. */
void sc_verify_report(const uint32_t *frame) { sc_verify_fault("HardFault", frame[6]); }

__attribute__((naked)) static void sc_verify_hard_fault(void) {
  __asm__ volatile("mov r0, sp\n bl sc_verify_report");
}

/* The other faults are not enabled, so each becomes a HardFault. */
__attribute__((section(".start"), used)) static const void *const sc_verify_vectors[] = {
    sc_verify_stack_top, sc_verify_reset, sc_verify_hard_fault, sc_verify_hard_fault};
