#!/usr/bin/env node
/**
 * The `statcoder` program. A command is a file that exports a function returning its `Command`,
 * and a line in COMMANDS. Its action imports from src with `await import`, so that `--help` and
 * the other commands do not wait for those modules.
 */
import { createRequire } from 'node:module';
import { Command } from 'commander';
import { codegenCommand } from './codegen.js';
import { reportFailure, spoilJunitFile } from './exit.js';
import { fitCommand } from './fit.js';
import { examples } from './help.js';
import { verifyCommand } from './verify.js';

const COMMANDS = [codegenCommand, verifyCommand, fitCommand];

const { version, description } = createRequire(import.meta.url)('statcoder/package.json') as {
  version: string;
  description: string;
};

const program = new Command('statcoder')
  .description(description)
  .version(version)
  .addHelpText(
    'after',
    examples(
      'statcoder fit lifetimes.csv',
      'statcoder codegen fit.ts --out build/fit',
      'statcoder verify build/fit --on cortex-m4',
      'statcoder help codegen',
    ),
  )
  .exitOverride();
for (const create of COMMANDS) program.addCommand(create().exitOverride());

// A reader that stops early, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') reportFailure(error);
});

await program.parseAsync().catch(async (error: unknown) => {
  reportFailure(error);
  await spoilJunitFile(error);
});
