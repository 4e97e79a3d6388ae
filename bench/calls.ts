/** Entry points that do next to nothing, to time the call itself. */
export const ofNumbers = (a: number, b: number) => a + b;
export const ofArray = (x: Float64Array) => x[0] + x[x.length - 1];
