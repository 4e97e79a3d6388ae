// Prints, as SVG, a histogram of lifetimes.csv under three fitted densities.
import { readFileSync } from 'node:fs';
import { histfit } from 'statcoder/plot';

const lines = readFileSync(new URL('lifetimes.csv', import.meta.url), 'utf8')
  .trim()
  .split('\n');
const rows = lines.slice(1).map((line) => line.split(','));
const hours = rows.map(([cell]) => parseFloat(cell));
const censoring = rows.map(([, running]) => running === 'yes');

const options = { censoring, title: 'Time to failure', xLabel: 'Hours', height: 320 };
process.stdout.write(histfit(hours, ['Weibull', 'Lognormal', 'Normal'], options));
