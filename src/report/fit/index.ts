export { entryPoint } from './entry-point.js';
export { fitJson } from './json.js';
export { fitPage } from './page.js';
export { fitText } from './text.js';
