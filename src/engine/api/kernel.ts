export const KERNEL_OPTIONS = [];
export function estimateKernel() {
  throw new Error('Kernel is not wired yet');
}
export function savedKernelFamily() {
  throw new Error('Kernel is not wired yet');
}
