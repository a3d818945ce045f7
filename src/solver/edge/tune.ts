export const T: Record<string, number> = {
  full: 128,
  bpow: 0.7,
  ddim: 0.5,
  ins: 3,
  unit: 0,
  globalUnit: 0,
  states: 0,
  conflicts: 0,
  pieces: 0,
  lag: 4,
};
