const MEGABYTE = 1_000_000;

/** What one request or file may ask of Farfield. The sizes of one device are in exposure/device/bounds.ts. */
export const LIMITS = {
  /** A JSON request: a file of `fileBytes` in base64, with room to spare. */
  bodyBytes: 45 * MEGABYTE,
  pageSize: 200,
  rankedCombinations: 1000,
  curvePoints: 1000,
  /** Twelve searches that each use their whole budget. */
  searchNodesPerRequest: 60_000_000,

  /** Over 10,000 devices of 13 modes. The command line reads Farfield's own export at any size. */
  fileBytes: 32 * MEGABYTE,
  /** YAML and Markdown take a hundred times their size in memory to parse. */
  markupFileBytes: 4 * MEGABYTE,
  /** The parts of an XLSX or DOCX that are read. */
  unpackedBytes: 200 * MEGABYTE,
  rows: 250_000,
  columns: 2000,
  cells: 5_000_000,
  devicesPerFile: 20_000,
  /** Levels of JSON, YAML, XML or HTML. */
  nesting: 100,
  /** A file's faults that are listed before reading stops. */
  errorsPerFile: 100,
} as const;
