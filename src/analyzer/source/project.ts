/** The user's files: read, linked by their imports, and checked by TypeScript. */
import fs from 'node:fs';
import path from 'node:path';
import { ts } from './typescript.js';
import { CompileError, failAt, type Diagnostic } from '../diagnostics.js';
import { problems } from '../problems.js';
import { decodeSource } from './decode.js';
import { HOST_DECLARATIONS, compilerHost, parseFile } from './host.js';
import { PACKAGE_ROOT, libraryFile } from './library.js';
import { originAt } from './positions.js';

export interface Sources {
  readonly main: ts.SourceFile;
  readonly checker: ts.TypeChecker;
  /** Whether tsconfig.json has fields set by the constructor, as before JavaScript had its own. */
  readonly assignsFields: boolean;
  /** For each of the user's files, where its imports lead. Those without source are left out. */
  readonly imports: ReadonlyMap<ts.SourceFile, ReadonlyMap<string, ts.SourceFile>>;
}

const DEFAULT_OPTIONS: ts.CompilerOptions = { strict: true, lib: ['lib.es2023.d.ts'], types: [] };

function readTsconfig(file: string): ts.ParsedCommandLine | undefined {
  const config = ts.findConfigFile(path.dirname(file), fs.existsSync);
  // Our own tsconfig.json is for building the package, not for the examples below it.
  if (config === undefined || path.resolve(config) === path.join(PACKAGE_ROOT, 'tsconfig.json'))
    return undefined;
  const refuse = (diagnostic: ts.Diagnostic): never =>
    failAt(problems.badTsconfig(`${path.relative('.', config)}: ${textOf(diagnostic)}`));
  const host = {
    ...ts.sys,
    readDirectory: (
      folder: string,
      _: unknown,
      excludes?: readonly string[],
      includes?: readonly string[],
    ) => [file, ...ts.sys.readDirectory(folder, ['.d.ts'], excludes, includes)],
    onUnRecoverableConfigFileDiagnostic: refuse,
  };
  const parsed = ts.getParsedCommandLineOfConfigFile(config, {}, host);
  const [error] = parsed ? ts.getConfigFileParsingDiagnostics(parsed) : [];
  return error ? refuse(error) : parsed;
}

/** The user's checks and paths, without what concerns only their own build. */
function optionsFor(own: ts.CompilerOptions | undefined): ts.CompilerOptions {
  const types = (name: string): string[] =>
    [`dist/src/${name}.d.ts`, `src/${name}.ts`]
      .map((file) => path.join(PACKAGE_ROOT, file))
      .filter((file) => fs.existsSync(file));
  return {
    ...(own ?? DEFAULT_OPTIONS),
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: {
      ...own?.paths,
      statcoder: types('engine/index'),
      'statcoder/plot': types('report/plot'),
    },
    strictNullChecks: own?.strictNullChecks ?? own?.strict ?? true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
    composite: false,
    rootDir: undefined,
  };
}

function readText(file: string): string {
  try {
    return decodeSource(fs.readFileSync(file));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause =
      code === 'ENOENT' ? 'there is no such file' : code === 'EISDIR' ? 'it is a folder' : message;
    return failAt(problems.missingFile(path.relative('.', file), cause));
  }
}

function textOf(diagnostic: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n');
}

function isCompilable(file: string): boolean {
  return /\.[cm]?ts$/.test(file) && !/\.d\.[cm]?ts$/.test(file);
}

function typeErrors(program: ts.Program, files: readonly ts.SourceFile[]): Diagnostic[] {
  const syntactic = files.flatMap((file) => program.getSyntacticDiagnostics(file));
  const found =
    syntactic.length > 0
      ? syntactic
      : files.flatMap((file) => program.getSemanticDiagnostics(file));
  return found
    .filter((error) => error.category === ts.DiagnosticCategory.Error)
    .map((error) => ({
      ...problems.typeError(`${textOf(error)} (TS${error.code})`),
      origin: error.file && originAt(error.file, error.start ?? 0),
      calls: [],
    }));
}

export function loadSources(mainFile: string): Sources {
  const mainPath = path.resolve(mainFile);
  readText(mainPath);
  if (!isCompilable(mainPath)) failAt(problems.missingFile(mainFile, 'it is not a .ts file'));
  const config = readTsconfig(mainPath);
  const options = optionsFor(config?.options);
  const byPath = new Map<string, ts.SourceFile>();
  const imports = new Map<ts.SourceFile, Map<string, ts.SourceFile>>();

  const add = (file: string): ts.SourceFile => {
    const known = byPath.get(file);
    if (known) return known;
    const source = parseFile(file, readText(file));
    const targets = new Map<string, ts.SourceFile>();
    byPath.set(file, source);
    imports.set(source, targets);
    for (const { fileName: specifier } of ts.preProcessFile(source.text).importedFiles) {
      if (specifier === 'statcoder') targets.set(specifier, libraryFile('engine/index.ts'));
      if (/^statcoder($|\/)/.test(specifier)) continue;
      const resolved = ts.resolveModuleName(specifier, file, options, ts.sys).resolvedModule
        ?.resolvedFileName;
      if (resolved && isCompilable(resolved)) targets.set(specifier, add(path.resolve(resolved)));
    }
    return source;
  };

  const main = add(mainPath);
  // The project's own ambient declarations, such as its global types, count too.
  const ambient = config?.fileNames.filter((file) => file.endsWith('.d.ts')) ?? [HOST_DECLARATIONS];
  const program = ts.createProgram([...byPath.keys(), ...ambient], options, compilerHost(byPath));
  const checker = program.getTypeChecker();
  const errors = typeErrors(program, [...byPath.values()]);
  if (errors.length > 0) throw new CompileError(errors);
  const assignsFields = program.getCompilerOptions().useDefineForClassFields === false;
  return { main, checker, assignsFields, imports };
}
