/** Writing SVG. Everything that a user supplies passes through `escapeXml`. */

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Control characters and lone surrogates are not allowed in XML, even as references. */
export function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `content` is markup. Numbers are pixels, to a tenth. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? Math.round(value * 10) / 10 : escapeXml(value)}"`;
  });
  return `<${name}${written.join('')}${content === '' ? '/>' : `>${content}</${name}>`}`;
}

export function label(text: string, attributes: Attributes): string {
  return element('text', attributes, escapeXml(text));
}

/** In pixels at the charts' size. Text cannot be measured without a browser, so this errs wide. */
export function widthOf(text: string): number {
  const widthOfOne = (character: string): number => {
    if (/[ ,.()fijlrt]/.test(character)) return 4.4;
    return /[mwMW\u2e80-\u{10ffff}]/u.test(character) ? 12 : 7.7;
  };
  return [...text].reduce((sum, character) => sum + widthOfOne(character), 0);
}

/** Cut short, if need be, to about so many pixels. */
export function fitted(text: string, pixels: number): string {
  const width = widthOf(text);
  if (width <= pixels) return text;
  return `${text.slice(0, Math.max(1, Math.floor((text.length * pixels) / width) - 2))}…`;
}
