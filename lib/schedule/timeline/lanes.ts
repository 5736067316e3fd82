import { toMinutes, type Span } from "@/lib/model/time";

export interface Laned<Item> {
  item: Item;
  /** Zero-based, of `lanes`. */
  lane: number;
  lanes: number;
}

/** Lays out one day: items that overlap never share a lane, and a run of overlaps shares its lane count. */
export function arrangeLanes<Item extends Span>(items: readonly Item[]): Laned<Item>[] {
  const sorted = [...items].sort(
    (a, b) => toMinutes(a.start) - toMinutes(b.start) || toMinutes(b.end) - toMinutes(a.end),
  );
  const runs: { laneEnds: string[]; placed: { item: Item; lane: number }[] }[] = [];
  for (const item of sorted) {
    let run = runs.at(-1);
    if (!run?.laneEnds.some((end) => end > item.start)) runs.push((run = { laneEnds: [], placed: [] }));
    const free = run.laneEnds.findIndex((end) => end <= item.start);
    const lane = free < 0 ? run.laneEnds.length : free;
    run.laneEnds[lane] = item.end;
    run.placed.push({ item, lane });
  }
  return runs.flatMap(({ laneEnds, placed }) =>
    placed.map((place) => ({ ...place, lanes: laneEnds.length })),
  );
}
