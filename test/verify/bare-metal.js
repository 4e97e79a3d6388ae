/** Building and running a Cortex-M4 image by hand, as a firmware team would. */
import fs from 'node:fs';
import path from 'node:path';
import { BOARDS, emulator } from '../../dist/src/toolchain/index.js';
import { ROOT, spawn, succeed } from '../support/project.js';

export const BOARD_TOOLS = ['arm-none-eabi-gcc', 'qemu-system-arm'];
export const CPU_FLAGS = BOARDS['cortex-m4'].cpuFlags;

const EXAMPLE = path.join(ROOT, 'examples/firmware');

/** Links sources or objects in `cwd`, which may include board.h, with the example's start-up code. */
export function linkImage(cwd, args) {
  const script = fs.readFileSync(path.join(EXAMPLE, 'board.ld'), 'utf8');
  fs.writeFileSync(path.join(cwd, 'board.ld'), script.replace(/LENGTH = \w+/g, 'LENGTH = 2M'));
  const board = ['-I', EXAMPLE, path.join(EXAMPLE, 'board.c'), '-T', 'board.ld'];
  const libraries = ['--specs=nano.specs', '-nostartfiles', '-lm', '-Wl,--gc-sections'];
  succeed(BOARD_TOOLS[0], [...CPU_FLAGS, ...board, ...args, ...libraries, '-o', 'image'], { cwd });
  return path.join(cwd, 'image');
}

/** What the image prints. */
export function runImage(image) {
  const [qemu, ...options] = emulator(BOARDS['cortex-m4']);
  const { stdout, stderr } = spawn(qemu, [...options, image]);
  return `${stdout}${stderr}`.replace(/^qemu.*\n/gm, '');
}
