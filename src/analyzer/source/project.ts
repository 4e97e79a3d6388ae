/** The user's files: read, linked by their imports, and checked by TypeScript. */
import fs from 'node:fs';
import path from 'node:path';
import { ts } from './typescript.js';
import { CompileError, failAt, type Diagnostic } from '../diagnostics.js';
import { problems } from '../problems.js';
import { misspeltFamily } from './family-names.js';
import { formatOf } from './formats.js';
import { HOST_DECLARATIONS, compilerHost, parseFile } from './host.js';
import { PACKAGE_ROOT, libraryFile } from './library.js';
import { skipIdleNarrowing } from './narrowing.js';
import { parsePackageFile, syntaxErrorIn } from './packages.js';
import { originAt } from './positions.js';
import { readText } from './text.js';
import {
  entersPackage,
  isInPackage,
  isJavaScript,
  isTypeScript,
  resolveModule,
  type Loading,
} from './resolution.js';

export interface Sources {
  readonly main: ts.SourceFile;
  readonly checker: ts.TypeChecker;
  /** Whether tsconfig.json has fields set by the constructor, as before JavaScript had its own. */
  readonly assignsFields: boolean;
  /** The specifiers of the packages that compiled code is known to need. The others are left to the host. */
  readonly packages: Set<string>;
  /** Whether it names a package that has source, but is not among those. */
  isLeftToHost(from: ts.SourceFile, specifier: string, loading: Loading): boolean;
  /** The file that an import or a `require` names, if it has source. A package's is read when first needed. */
  find(from: ts.SourceFile, specifier: string, loading: Loading): ts.SourceFile | undefined;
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
    readFile: (name: string) => (ts.sys.fileExists(name) ? readText(name) : undefined),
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
    allowJs: true,
    maxNodeModuleJsDepth: 0,
    resolveJsonModule: true,
    skipLibCheck: true,
    noEmit: true,
    composite: false,
    rootDir: undefined,
  };
}

function textOf(diagnostic: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n');
}

/** TypeScript's objections to an implicit `any`, as from a package without types. The analyzer needs none. */
const IMPLICIT_ANY = [
  2683, 7005, 7006, 7008, 7009, 7010, 7011, 7015, 7016, 7017, 7018, 7019, 7022, 7023, 7024, 7031,
  7034, 7052, 7053,
];

function asDiagnostic(error: ts.Diagnostic): Diagnostic {
  const misspelt = misspeltFamily(textOf(error));
  return {
    ...(misspelt
      ? problems.alwaysFails(misspelt)
      : problems.typeError(`${textOf(error)} (TS${error.code})`)),
    origin: error.file && originAt(error.file, error.start ?? 0),
    calls: [],
  };
}

/** TypeScript does not see what a UMD wrapper exports. The analyzer refuses a name that is not there. */
function isAboutCommonJs({ file, start = 0 }: ts.Diagnostic, find: Sources['find']): boolean {
  const node = file?.statements.find(({ end }) => start < end);
  const from =
    node && (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
  const target = file && from && find(file, (from as ts.StringLiteral).text, 'import');
  return !!target && formatOf(target) === 'commonjs';
}

function typeErrors(
  program: ts.Program,
  files: readonly ts.SourceFile[],
  find: Sources['find'],
): Diagnostic[] {
  const syntactic = files.flatMap((file) => program.getSyntacticDiagnostics(file));
  if (syntactic.length === 0) files.forEach(skipIdleNarrowing);
  const found =
    syntactic.length > 0
      ? syntactic
      : files
          .flatMap((file) => program.getSemanticDiagnostics(file))
          .filter((error) => !isAboutCommonJs(error, find));
  return found
    .filter((error) => error.category === ts.DiagnosticCategory.Error)
    .filter((error) => !IMPLICIT_ANY.includes(error.code))
    .map(asDiagnostic);
}

export function loadSources(mainFile: string): Sources {
  const mainPath = path.resolve(mainFile);
  readText(mainPath);
  if (!isTypeScript(mainPath) && !isJavaScript(mainPath))
    failAt(problems.missingFile(mainFile, 'it is neither TypeScript nor JavaScript'));
  const config = readTsconfig(mainPath);
  const options = optionsFor(config?.options);
  const own = new Map<string, ts.SourceFile>();
  const packaged = new Map<string, ts.SourceFile>();
  const resolved = new Map<string, string | undefined>();

  const pathOf = (from: string, specifier: string, loading: Loading): string | undefined => {
    if (/^statcoder($|\/)/.test(specifier)) return undefined;
    const key = JSON.stringify([from, specifier, loading]);
    if (!resolved.has(key))
      resolved.set(key, resolveModule(specifier, path.resolve(from), loading, options));
    return resolved.get(key);
  };
  const addOwn = (file: string): ts.SourceFile => {
    const source = parseFile(file, readText(file));
    own.set(file, source);
    const isJs = isJavaScript(file);
    for (const { fileName } of ts.preProcessFile(source.text, true, isJs).importedFiles) {
      const found = pathOf(file, fileName, 'import') ?? '';
      const isCode = isTypeScript(found) || isJavaScript(found);
      if (isCode && !own.has(found) && !isInPackage(found, mainPath)) addOwn(found);
    }
    return source;
  };
  const packages = new Set<string>();
  const isLeftToHost: Sources['isLeftToHost'] = (from, specifier, loading) => {
    const file = pathOf(from.fileName, specifier, loading);
    return !!file && !packages.has(specifier) && entersPackage(from.fileName, file, mainPath);
  };
  const find: Sources['find'] = (from, specifier, loading) => {
    if (specifier === 'statcoder') return libraryFile('engine/index.ts');
    const file = pathOf(from.fileName, specifier, loading);
    if (file === undefined || !/\.([cm]?[jt]s|json)$/.test(file)) return undefined;
    if (isLeftToHost(from, specifier, loading)) return undefined;
    const known = own.get(file) ?? packaged.get(file);
    if (known) return known;
    const source = parsePackageFile(file, readText(file));
    const error = syntaxErrorIn(source);
    if (error) throw new CompileError([asDiagnostic(error)]);
    packaged.set(file, source);
    return source;
  };

  const main = addOwn(mainPath);
  // The project's own ambient declarations, such as its global types, count too.
  const ambient = config?.fileNames.filter((file) => file.endsWith('.d.ts')) ?? [HOST_DECLARATIONS];
  const program = ts.createProgram([...own.keys(), ...ambient], options, compilerHost(own));
  const checker = program.getTypeChecker();
  const errors = typeErrors(program, [...own.values()], find);
  if (errors.length > 0) throw new CompileError(errors);
  const assignsFields = program.getCompilerOptions().useDefineForClassFields === false;
  return { main, checker, assignsFields, packages, isLeftToHost, find };
}
