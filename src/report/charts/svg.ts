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
