/** Filling in the pages in templates/report. */
import { createRequire } from 'node:module';
import type Handlebars from 'handlebars';
import { readTemplate } from '../emit/templates.js';

/** One file with its style inside. A field is escaped unless its template has three braces. */
export function renderPage(name: string, title: string, fields: object): string {
  const require = createRequire(import.meta.url);
  const handlebars = require('handlebars/dist/handlebars.min.js') as typeof Handlebars;
  const fill = (template: string, values: object): string =>
    handlebars.compile(readTemplate(`report/${template}.html.hbs`))(values);
  const style = readTemplate('report/page.css') + readTemplate(`report/${name}.css`);
  return fill('page', { title, style, body: fill(name, fields) });
}
