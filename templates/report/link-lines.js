/* global document */
// Lines with the same data-link are one line of source and the code that came from it.

function counterparts(line) {
  const link = line?.dataset.link;
  if (link === undefined) return line ? [line] : [];
  return [...document.querySelectorAll(`[data-link="${link}"]`)];
}

function mark(name, lines) {
  for (const line of document.querySelectorAll(`.${name}`)) line.classList.remove(name);
  for (const line of lines) line.classList.add(name);
}

/** Scrolls a line's own pane until the line is `offset` pixels from the top. */
function reveal(line, offset) {
  const pane = line.closest('.pane');
  pane.scrollTop += offsetOf(line) - offset;
}

function offsetOf(line) {
  return line.getBoundingClientRect().top - line.closest('.pane').getBoundingClientRect().top;
}

function choose(line) {
  const lines = counterparts(line);
  mark('chosen', lines);
  const other = lines.find((each) => each.closest('.pane') !== line.closest('.pane'));
  if (other) reveal(other, offsetOf(line));
}

const lineAt = (event) => event.target.closest?.('[data-link]');

document.addEventListener('mouseover', (event) => mark('hovered', counterparts(lineAt(event))));
document.addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && lineAt(event)) choose(lineAt(event));
});
document.addEventListener('click', (event) => {
  if (lineAt(event)) return choose(lineAt(event));
  const target = document.getElementById(event.target.closest('a')?.hash.slice(1));
  if (target?.dataset.line === undefined) return;
  event.preventDefault();
  target.closest('section').scrollIntoView();
  reveal(target, 120);
  choose(target);
});

// Start at the user's own code, which in a js module follows the library's.
const first = document.querySelector('#source [data-link]');
if (first) {
  if (offsetOf(first) > 300) reveal(first, 120);
  choose(first);
}
