import fc from 'fast-check';

// Every property is seeded, so a run in CI can be repeated. These two variables ask for more.
const { FUZZ_SEED, FUZZ_RUNS } = process.env;

fc.configureGlobal({ seed: Number(FUZZ_SEED ?? 1) });

/** fast-check's settings for a property that needs `numRuns` runs in CI. */
export function runs(numRuns: number) {
  return { numRuns: Number(FUZZ_RUNS ?? numRuns) };
}
