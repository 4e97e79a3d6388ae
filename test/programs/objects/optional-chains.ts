// input: 1
// input: 0
// input: -1
interface Probe {
  calibration?: { gain: number; table?: number[] };
}

export function main(x: number) {
  const table = x > 0 ? [x, 2 * x] : undefined;
  const probe: Probe = x >= 0 ? { calibration: { gain: x, table } } : {};
  let reads = 0;
  const entry = probe.calibration?.table?.[++reads] ?? -5;
  return [probe.calibration?.gain ?? 9, probe.calibration?.gain || 9, entry, reads];
}
