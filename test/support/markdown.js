/** Reading the manual's pages. */
const FENCED = /^```(\w*)\n(.*?)^```$/gms;

/** Each fenced block, with the line on which it starts. */
export function blocksOf(page) {
  return [...page.matchAll(FENCED)].map(({ 1: language, 2: text, index }) => ({
    language,
    text,
    line: page.slice(0, index).split('\n').length,
  }));
}

/** The targets of the links and pictures that have no scheme. */
export function relativeLinksOf(page) {
  const prose = page.replace(FENCED, '').replace(/`[^`\n]*`/g, '');
  const targets = [...prose.matchAll(/\]\(([^)\s]+)\)/g)].map(([, target]) => target);
  return targets.filter((target) => !/^\w+:/.test(target));
}

/** The headings' anchors, as GitHub makes them. */
export function anchorsOf(page) {
  return [...page.replace(FENCED, '').matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** Whether `quote` is whole lines of `text`. A line of `…` stands for any number of lines. */
export function isQuoteOf(text, quote) {
  const lines = `\n${text}\n`;
  let from = 0;
  return quote.split(/^ *…\n/m).every((piece) => {
    const at = lines.indexOf(`\n${piece}`, from);
    from = at + piece.length;
    return at >= 0;
  });
}
