import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { record } from '../../examples/firmware/monitor.ts';
import { ROOT, project, succeed } from '../support/project.js';
import { needTools } from '../support/tools.js';

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');

test("the firmware prints its source's fits, and raises the alarm in the weak batch", (context) => {
  needTools(context, 'cmake', 'make', 'arm-none-eabi-gcc', 'qemu-system-arm');
  const output = succeed('sh', ['examples/firmware/run.sh', project()()], { cwd: ROOT });
  const units = [...read('examples/firmware/main.c').matchAll(/\{(\d+), (true|false)\}/g)];
  const fits = units.map(([, hours, running]) => record(Number(hours), running === 'true'));
  const firstAlarm = fits.findIndex((fit) => fit.alarm) + 1;
  expect(firstAlarm).toBeGreaterThan(40);

  const lines = output.match(/^unit .*$/gm);
  expect(lines.find((line) => line.endsWith('ALARM'))).toContain(`unit ${firstAlarm}:`);
  for (const line of lines) {
    const unit = parseInt(line.slice('unit '.length));
    const { scale, shape, risk, alarm } = fits[unit - 1];
    const figures = `scale ${scale.toFixed(0)} h, shape ${shape.toFixed(2)}, risk ${(100 * risk).toFixed(1)}%`;
    expect(line).toBe(`unit ${unit}: ${figures}${alarm ? '  ALARM' : ''}`);
  }
  expect(read('docs/embedding.md')).toContain(lines.join('\n'));
});
