/**
 * Positions, in the given order, as near to `wanted` as they can be while neighbours stay `gaps`
 * apart and all stay from `least` to `most`. It pools adjacent violators, so the fit is the
 * least-squares one. `gaps[k]` lies between k and k + 1.
 */
export function spread(wanted: number[], gaps: number[], least: number, most: number): number[] {
  const offsets: number[] = [];
  const pools: { sum: number; size: number }[] = [];
  let offset = 0;
  wanted.forEach((position, index) => {
    offset += gaps[index - 1] ?? 0;
    offsets.push(offset);
    const pool = { sum: position - offset, size: 1 };
    for (let last = pools.at(-1); last && last.sum * pool.size > pool.sum * last.size; ) {
      pool.sum += last.sum;
      pool.size += last.size;
      pools.pop();
      last = pools.at(-1);
    }
    pools.push(pool);
  });
  const positions: number[] = [];
  for (const { sum, size } of pools) {
    const base = Math.max(least, Math.min(most - offset, sum / size));
    for (let left = size; left > 0; left--) positions.push(base + (offsets[positions.length] ?? 0));
  }
  return positions;
}
