// input: 0, 1
// input: 5, 6
// input: 6, 4
enum Mode {
  Idle,
  Run = 5,
  Stop,
}

const enum Flag {
  Hot = 1 << 0,
  Wet = 1 << 1,
  Both = Hot | Wet,
}

const NEXT: Record<Mode, Mode> = {
  [Mode.Idle]: Mode.Run,
  [Mode.Run]: Mode.Stop,
  [Mode.Stop]: Mode.Idle,
};

export function main(mode: Mode, flags: number) {
  return { next: NEXT[mode], stopped: mode === Mode.Stop, raised: flags & Flag.Both };
}
