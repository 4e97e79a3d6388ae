/** statcoder.config.ts, which Node 20 cannot import by itself. */
import { readFileSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ts } from 'ts-morph';
import { decodeSource } from '../analyzer/index.js';
import { CodegenError } from './errors.js';
import { resolveOptions, type CodegenOptions } from './options.js';

const FIX = "Write: export default defineConfig([{ file: 'fit.ts', target: 'c' }]);";

function refuse(file: string, problem: string, fix = FIX, cause?: unknown): never {
  throw new CodegenError('bad-config', `${relative('.', file)}${problem}`, fix, { cause });
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

function urlOf(specifier: string, importers: readonly string[]): string {
  const [importer] = importers;
  if (isBuiltin(specifier)) return specifier;
  // The statcoder that is running, even if the project has not installed one.
  const from = /^statcoder(\/|$)/.test(specifier) ? import.meta.url : importer;
  const path = resolve(dirname(importer), specifier);
  const sources = specifier.startsWith('.') ? [path.replace(/js$/, 'ts'), `${path}.ts`] : [];
  const source = sources.find((candidate) => candidate.endsWith('ts') && isFile(candidate));
  if (source !== undefined) return moduleUrl(source, importers);
  try {
    return pathToFileURL(createRequire(from).resolve(specifier)).href;
  } catch (cause) {
    return refuse(importer, ` imports '${specifier}', which was not found`, 'Install it.', cause);
  }
}

/** The file without its types, as a URL that holds the text, and whose imports are absolute. */
function moduleUrl(file: string, importers: readonly string[] = []): string {
  if (importers.includes(file)) refuse(file, ' imports itself', 'Break the cycle of imports.');
  const { outputText, diagnostics = [] } = ts.transpileModule(decodeSource(readFileSync(file)), {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 },
    reportDiagnostics: true,
  });
  for (const { file: source, start = 0, messageText } of diagnostics) {
    const at = source?.getLineAndCharacterOfPosition(start);
    const place = at ? `:${at.line + 1}:${at.character + 1}` : '';
    refuse(file, `${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`, 'Correct it.');
  }
  let text = outputText;
  for (const { fileName, pos } of ts.preProcessFile(text).importedFiles.reverse()) {
    const url = JSON.stringify(urlOf(fileName, [file, ...importers]));
    text = text.slice(0, pos) + url + text.slice(pos + fileName.length + 2);
  }
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
  text = `Object.assign(import.meta, ${JSON.stringify(meta)});${text}`;
  return `data:text/javascript;base64,${Buffer.from(text).toString('base64')}`;
}

/** The outputs that a config file lists, with their paths made absolute. */
export async function loadConfig(path: string): Promise<CodegenOptions[]> {
  const file = resolve(path);
  if (!isFile(file)) refuse(file, ' was not found', 'Give the path of a file.');
  const url = moduleUrl(file);
  const exported = await import(url).then(
    (module: { default?: CodegenOptions | CodegenOptions[] }) => module.default,
    (cause: unknown) => {
      const message = cause instanceof Error ? cause.message : String(cause);
      return refuse(file, ` failed: ${message.replace(/data:\S+/g, '…')}`, 'Correct it.', cause);
    },
  );
  const outputs = exported === undefined ? [] : [exported].flat();
  if (outputs.length === 0) refuse(file, ' has no default export that lists an output');
  return outputs.map((options) => {
    try {
      const request = resolveOptions(options, dirname(file));
      return { ...options, file: request.file, out: request.out };
    } catch (error) {
      if (!(error instanceof CodegenError)) throw error;
      return refuse(file, `: ${error.problem}`, error.fix);
    }
  });
}
