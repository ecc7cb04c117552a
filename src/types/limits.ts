// The limits that users meet, so that messages and the manual name the same number.

export const LIMITS = {
  documentBytes: 5_000_000,
  nodes: 2_000,
  types: 500,
  methods: 500,
  valueDepth: 64,
  typeLength: 1_000,
  params: 8,
  typeParams: 8,
  guideSteps: 100,
  choices: 8,
  hints: 20,
  checks: 50,
  javaFiles: 200,
  javaCharacters: 500_000,
  javaNesting: 250,
  memoryMegabytes: 128,
  liveSeconds: 2,
  fullRunSeconds: 30,
  /** With more items than this on a wire, a run shows its results at once. */
  screenful: 50,
  traceSteps: 10_000,
  /** The printed lines that a run keeps for the page or for grading. */
  keptLines: 10_000,
  fileBytes: 20_000_000,
  outputBytes: 64_000_000,
} as const;
