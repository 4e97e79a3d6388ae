/** Runs the user's TypeScript files in this process. They are transpiled once, and can start afresh. */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { ts } from 'ts-morph';
import { decodeSource } from '../../analyzer/source/decode.js';

export type Exports = Record<string, unknown>;

export interface ModuleOptions {
  /** What importing these names gives, whatever is installed beside the files. */
  readonly packages?: Readonly<Record<string, object>>;
  /** Variables that every file sees, in front of the real globals. */
  readonly globals?: Readonly<Record<string, unknown>>;
  readonly transformer?: (file: string) => ts.TransformerFactory<ts.SourceFile>;
}

type Body = (exports: Exports, require: (specifier: string) => unknown, meta: object) => void;

/** The user's own `paths` and the like, read as the compiler reads them. */
function resolutionOptions(file: string): ts.CompilerOptions {
  const config = ts.findConfigFile(path.dirname(file), fs.existsSync);
  const host = { ...ts.sys, readDirectory: () => [file], onUnRecoverableConfigFileDiagnostic() {} };
  return {
    ...(config ? ts.getParsedCommandLineOfConfigFile(config, {}, host)?.options : {}),
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
}

/** `import.meta` is a syntax error outside a real module. */
const replaceImportMeta: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const visit = (node: ts.Node): ts.Node =>
    ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword
      ? ts.factory.createIdentifier('$$meta')
      : ts.visitEachChild(node, visit, context);
  return file.text.includes('import.meta') ? ts.visitEachChild(file, visit, context) : file;
};

export class Modules {
  private readonly main: string;
  private readonly resolution: ts.CompilerOptions;
  private readonly bodies = new Map<string, Body>();
  private readonly resolved = new Map<string, string | undefined>();

  constructor(
    file: string,
    private readonly options: ModuleOptions = {},
  ) {
    this.main = path.resolve(file);
    this.resolution = resolutionOptions(this.main);
  }

  /** Runs the main file and what it imports from the start, and returns its exports. */
  load(): Exports {
    const { packages = {} } = this.options;
    const loaded = new Map<string, Exports>();
    const start = (file: string): Exports => {
      const known = loaded.get(file);
      if (known) return known;
      const exports = {};
      loaded.set(file, exports);
      const require = (specifier: string): unknown => {
        if (Object.hasOwn(packages, specifier)) return packages[specifier];
        const source = this.resolve(specifier, file);
        return source ? start(source) : createRequire(file)(specifier);
      };
      const meta = { url: pathToFileURL(file).href, filename: file, dirname: path.dirname(file) };
      this.bodyOf(file)(exports, require, meta);
      return exports;
    };
    return start(this.main);
  }

  /** Undefined for what is not TypeScript source. */
  resolve(specifier: string, from: string): string | undefined {
    const key = JSON.stringify([specifier, from]);
    if (!this.resolved.has(key)) {
      const { resolvedModule } = ts.resolveModuleName(specifier, from, this.resolution, ts.sys);
      const isSource = /^\.[cm]?ts$/.test(resolvedModule?.extension ?? '');
      const file = resolvedModule && path.resolve(resolvedModule.resolvedFileName);
      this.resolved.set(key, isSource ? file : undefined);
    }
    return this.resolved.get(key);
  }

  private bodyOf(file: string): Body {
    const known = this.bodies.get(file);
    if (known) return known;
    const { globals = {} } = this.options;
    const text = `return function (exports, require, $$meta) {${this.transpile(file)}\n}`;
    const enclose = vm.compileFunction(text, Object.keys(globals), { filename: file });
    const body = enclose(...Object.values(globals)) as Body;
    this.bodies.set(file, body);
    return body;
  }

  private transpile(file: string): string {
    const { transformer } = this.options;
    const { outputText, diagnostics } = ts.transpileModule(decodeSource(fs.readFileSync(file)), {
      // The ending .mts would keep the file an ES module.
      fileName: 'module.ts',
      compilerOptions: {
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.CommonJS,
        moduleDetection: ts.ModuleDetectionKind.Force,
        useDefineForClassFields: this.resolution.useDefineForClassFields,
      },
      reportDiagnostics: true,
      transformers: { before: [...(transformer ? [transformer(file)] : []), replaceImportMeta] },
    });
    const error = diagnostics?.find((found) => found.file);
    if (!error?.file) return outputText.replace(/^#!.*/, '');
    const { line, character } = error.file.getLineAndCharacterOfPosition(error.start ?? 0);
    const place = `${path.relative('.', file)}:${line + 1}:${character + 1}`;
    throw new SyntaxError(`${place}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`);
  }
}
