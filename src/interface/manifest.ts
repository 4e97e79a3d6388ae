/** manifest.json: what an output folder holds, and how its entry points are called. */
import type { Limits } from './failures.js';
import type { Precision } from './precision.js';
import type { Shape } from './shape.js';

export const MANIFEST_VERSION = 1;

export type Target = 'c' | 'js' | 'node';
export type RuntimeMode = 'standalone' | 'link';

/** The build systems of which a folder of C can be made a library. */
export const PACKAGE_KINDS = ['arduino', 'platformio', 'esp-idf', 'zephyr'] as const;
export type PackageKind = (typeof PACKAGE_KINDS)[number];

/** The length of an array in the arguments. */
export interface InputLength {
  /** A C identifier, such as `data_length`. */
  readonly name: string;
  readonly parameter: number;
  /** Field names and tuple indices; `null` stands for the longest among an array's elements. */
  readonly path: readonly (string | number | null)[];
}

/** In bytes: the sum over the terms of `bytes` times the product of the named lengths. */
export interface WorkspaceSize {
  /** Empty when the size is a constant. */
  readonly lengths: readonly InputLength[];
  readonly terms: readonly { readonly bytes: number; readonly lengths: readonly string[] }[];
}

export interface EntryParameter {
  readonly name: string;
  readonly shape: Shape;
  /** Set by `output(name)`: the entry point whose results this parameter takes. */
  readonly outputOf?: string;
}

export interface EntryPoint {
  /** As exported by the source. */
  readonly name: string;
  readonly doc?: string;
  readonly parameters: readonly EntryParameter[];
  readonly result: Shape;
  /** Absent when the entry point takes no workspace, and for the js target. */
  readonly workspace?: WorkspaceSize;
  readonly usesState: boolean;
}

/** One way for a call to fail. */
export interface Failure {
  /** What the C returns; never zero. */
  readonly status: number;
  /** The name of the JavaScript error, and its `code` if it has one. */
  readonly name: string;
  readonly code?: string;
  /** The text that C gives, worded without the source's run-time values. */
  readonly message: string;
  /** The source's message is these pieces in order, with any text between them. */
  readonly pieces: readonly string[];
}

/** The statcoder that wrote a folder. */
export interface Release {
  readonly statcoderVersion: string;
  /** Of the library's source. Results can differ in their last bits where this does. */
  readonly engineDigest: string;
}

/** The contents of manifest.json. The first release did not name itself. */
export interface Manifest extends Partial<Release>, Limits {
  readonly formatVersion: number;
  readonly name: string;
  readonly target: Target;
  readonly runtime: RuntimeMode;
  /** Absent for double. */
  readonly precision?: Precision;
  /** In single precision, the source's operations on integers that are not rounded, each named by its text. */
  readonly exactOperations?: readonly string[];
  /** The source file, relative to the output folder, with forward slashes. */
  readonly source: string;
  /** The imports of the packages that were compiled with it. Any others are only the host's. */
  readonly packages?: readonly string[];
  readonly entries: readonly EntryPoint[];
  /** The built-in failures, then the program's own. */
  readonly failures: readonly Failure[];
  /** The files that codegen wrote beside the manifest: the only ones that it may later remove. */
  readonly files: readonly string[];
}
