/**
 * C takes two typed arrays with one address and length for the same array. So this gives other
 * memory to each that is empty, or is a second view of the same elements. Returns the originals.
 */
function $separateViews(arrays, mayWrite, entry) {
  const given = [...arrays];
  const standIns = new Map();
  const views = new Map();
  given.forEach((array, i) => {
    if (!standIns.has(array)) {
      const { buffer, byteOffset, length, constructor: Typed } = array;
      const place = `${array[Symbol.toStringTag]} ${byteOffset} ${length}`;
      const places = views.get(buffer) ?? new Set();
      const isSecond = length > 0 && places.has(place);
      if (isSecond && mayWrite) {
        const cause = 'the call compares and changes two views of the very same elements';
        throw new $StatcoderError('invalid-argument', `${entry}: ${cause}; pass one of them twice`);
      }
      views.set(buffer, places.add(place));
      const isApart = length > 0 && !isSecond;
      standIns.set(
        array,
        isApart ? array : isSecond ? Typed.from(array) : new Typed(1).subarray(0, 0),
      );
    }
    arrays[i] = standIns.get(array);
  });
  return given;
}
