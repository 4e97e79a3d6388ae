/** The words of the last call, kept for the next unless they take more than 32 MiB. */
let $spareWords;
let $reply;
let $at = 0;

function $withRoom(words, length) {
  if (length <= words.length) return words;
  const longer = new Float64Array(Math.max(length, 2 * words.length));
  longer.set(words);
  return longer;
}

/** A getter in an argument may call this module again, so a call has its words to itself. */
function $borrowWords(length) {
  const words = $spareWords ?? new Float64Array(1024);
  $spareWords = undefined;
  return $withRoom(words, length);
}

/** Returns the status. */
function $openReply(words, start) {
  $reply = words;
  $at = start + 1;
  return words[start];
}

function $closeReply() {
  if ($reply.length <= 2 ** 22) $spareWords = $reply;
  $reply = undefined;
}

function $receiveList(receiveElement) {
  const list = [];
  for (let left = $reply[$at++]; left > 0; left--) list.push(receiveElement());
  return list;
}

function $receiveTyped(Typed, arrays) {
  const length = $reply[$at++];
  if (length < 0) return arrays[-1 - length];
  const array = new Typed(length);
  for (let i = 0; i < length; i++) array[i] = $reply[$at++];
  return array;
}
