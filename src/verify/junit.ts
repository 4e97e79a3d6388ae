/** A result as JUnit XML: a test case for each entry point, and one for a flash budget. */
import type { Problem, VerifyResult } from './result.js';
import { countsText, problemLines } from './text.js';

function escaped(text: string): string {
  // XML has no way to write the other control characters, or half a surrogate pair.
  const legal = text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
  return legal.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

interface TestCase {
  readonly name: string;
  readonly problems: readonly Problem[];
  readonly output: string;
  readonly runs?: number;
}

function caseLines(suite: string, { name, problems, output, runs }: TestCase): string[] {
  const details = problems.flatMap(problemLines);
  const failure = (): string =>
    `<failure type="${problems[0].kind}" message="${escaped(details[0])}">${escaped(details.join('\n'))}</failure>`;
  return [
    `    <testcase classname="${suite}" name="${escaped(name)}">`,
    ...(problems.length > 0 ? [`      ${failure()}`] : []),
    ...(problems.length === 0 && runs === 0 ? ['      <skipped/>'] : []),
    `      <system-out>${escaped(output)}</system-out>`,
    '    </testcase>',
  ];
}

export function junitXml({
  name,
  where,
  entries,
  problems,
  flash,
  savedInputs,
}: VerifyResult): string {
  const cases: TestCase[] = entries.map((entry) => {
    const costs = Object.entries(entry.cost ?? {}).map(([what, bytes]) => `${what}: ${bytes}`);
    const saved = savedInputs && entry.failed > 0 ? [`inputs: ${savedInputs}`] : [];
    return { ...entry, output: [countsText(entry), ...costs, ...saved].join('\n') };
  });
  if (flash !== undefined) cases.push({ name: 'flash', problems, output: `${flash} bytes` });
  const failures = cases.filter((one) => one.problems.length > 0).length;
  const [suite, counts] = [
    escaped(`${name} ${where}`),
    `tests="${cases.length}" failures="${failures}"`,
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="statcoder verify" ${counts}>`,
    `  <testsuite name="${suite}" ${counts} errors="0">`,
    ...cases.flatMap((one) => caseLines(suite, one)),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}
