/** The manual's test runs examples/firmware, and shows that it prints the lines checked here. */
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { record } from '../../examples/firmware/monitor.ts';
import { ROOT } from '../support/project.js';

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');

test("the firmware prints its source's fits, and raises the alarm in the weak batch", () => {
  const units = [...read('examples/firmware/main.c').matchAll(/\{(\d+), (true|false)\}/g)];
  const fits = units.map(([, hours, running]) => record(Number(hours), running === 'true'));
  const firstAlarm = fits.findIndex((fit) => fit.alarm) + 1;
  expect(firstAlarm).toBeGreaterThan(40);

  const lines = read('docs/embedding.md').match(/^unit .*$/gm);
  expect(lines.find((line) => line.endsWith('ALARM'))).toContain(`unit ${firstAlarm}:`);
  for (const line of lines) {
    const unit = parseInt(line.slice('unit '.length));
    const { scale, shape, risk, alarm } = fits[unit - 1];
    const figures = `scale ${scale.toFixed(0)} h, shape ${shape.toFixed(2)}, risk ${(100 * risk).toFixed(1)}%`;
    expect(line).toBe(`unit ${unit}: ${figures}${alarm ? '  ALARM' : ''}`);
  }
});
