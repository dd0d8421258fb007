const MEGABYTE = 1_000_000;

/** What one request or file may ask of Farfield. The sizes of one device are in exposure/device/bounds.ts. */
export const LIMITS = {
  /** A JSON request: a file of `fileBytes` in base64, with room to spare. */
  bodyBytes: 30 * MEGABYTE,
  pageSize: 200,
  rankedCombinations: 1000,
  curvePoints: 1000,
  /** Twelve searches that each use their whole budget. */
  searchNodesPerRequest: 60_000_000,
} as const;
