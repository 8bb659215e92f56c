// A set of whole numbers that mostly follow each other. 0, 1, 2 and 7 are `[[0, 3], [7, 8]]`.

/** In order, and with gaps between them. */
export type Spans = readonly (readonly [start: number, end: number])[];

export function union(sets: Spans[]): Spans {
  if (sets.length === 1) return sets[0]!;
  const joined: [number, number][] = [];
  for (const [start, end] of sets.flat().sort(([a], [b]) => a - b)) {
    const last = joined.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}

export function sizeOf(spans: Spans): number {
  return spans.reduce((size, [start, end]) => size + end - start, 0);
}
