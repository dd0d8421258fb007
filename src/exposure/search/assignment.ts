/**
 * Gives each row its own column so that the total is greatest: the Hungarian method, with shortest
 * augmenting paths. `values` is row-major, and there are at least as many columns as rows.
 */
export function bestAssignment(
  values: Float64Array,
  rows: number,
  columns: number,
): { rowOf: Int32Array; steps: number } {
  const rowPrice = new Float64Array(rows);
  const columnPrice = new Float64Array(columns + 1);
  // The extra column is where each new row starts its path.
  const rowOf = new Int32Array(columns + 1).fill(-1);
  const cameFrom = new Int32Array(columns);
  const slack = new Float64Array(columns);
  const reached = new Uint8Array(columns + 1);
  let steps = 0;
  for (let newRow = 0; newRow < rows; newRow++) {
    slack.fill(Infinity);
    reached.fill(0);
    let column = columns;
    for (rowOf[column] = newRow; rowOf[column] >= 0; steps += columns) {
      reached[column] = 1;
      const row = rowOf[column];
      let nearest = -1;
      for (let other = 0; other < columns; other++) {
        if (reached[other]) continue;
        const cost = rowPrice[row] + columnPrice[other] - values[row * columns + other];
        if (cost < slack[other]) {
          slack[other] = cost;
          cameFrom[other] = column;
        }
        if (nearest < 0 || slack[other] < slack[nearest]) nearest = other;
      }
      const step = slack[nearest];
      for (let other = 0; other <= columns; other++) {
        if (reached[other]) {
          rowPrice[rowOf[other]] -= step;
          columnPrice[other] += step;
        } else slack[other] -= step;
      }
      column = nearest;
    }
    for (; column !== columns; column = cameFrom[column]) rowOf[column] = rowOf[cameFrom[column]];
  }
  return { rowOf: rowOf.subarray(0, columns), steps };
}
