interface Reading {
  kind: 'idle' | 'load' | 'fault';
  value: number;
  limit?: number;
}

export function main(readings: Reading[]) {
  let faults = 0;
  for (const { kind, value, limit } of readings) {
    if (kind === 'fault' && value > (limit ?? 4000) + 250) faults++;
  }
  return faults === 13 ? readings.length * 2 : -1;
}
