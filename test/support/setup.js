/** Runs before each test file. Files share a process, so that the compiler is loaded and warmed up once. */
import { afterAll } from 'vitest';
import { rng } from '../../dist/src/engine/index.js';
import { removeProjects } from './project.js';

rng('default');
afterAll(removeProjects);
