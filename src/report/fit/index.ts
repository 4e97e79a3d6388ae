/** The outputs of `statcoder fit`: text, JSON, a page and an entry point. */
export { ENTRY_POINT, entryPoint } from './entry-point.js';
export { fitJson } from './json.js';
export { fitPage, PAGE } from './page.js';
export { fitText } from './text.js';
