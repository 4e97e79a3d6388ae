// Runs any files of reference cases against the built package: node test/reference/check.js FILE...
import * as engine from 'statcoder';
import { failures, readCases } from './runner.js';

const cases = process.argv.slice(2).flatMap((file) => readCases(file));
const failed = failures(engine, cases);
for (const line of failed) console.log(line);
console.log(`${cases.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 || cases.length === 0 ? 1 : 0;
