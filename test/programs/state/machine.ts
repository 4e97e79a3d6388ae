// input: 80
// input: 120
// input: 130
// input: 95
// input: 10
let phase: 'normal' | 'suspect' | 'tripped' = 'normal';

export function main(temperature: number) {
  if (temperature > 100) phase = phase === 'normal' ? 'suspect' : 'tripped';
  else if (phase === 'suspect' || temperature < 50) phase = 'normal';
  return phase === 'tripped';
}
