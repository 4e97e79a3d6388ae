// args: double[24]
export function main(samples: Float64Array) {
  let run = 0;
  let rising = 0;
  let alarm = 0;
  for (let i = 1; i < samples.length; i++) {
    run = samples[i] > 70 && samples[i] < 72 ? run + 1 : 0;
    rising = samples[i] > samples[i - 1] ? rising + 1 : 0;
    if (run >= 9) alarm |= 1;
    if (rising >= 15) alarm |= 2;
  }
  return alarm;
}
