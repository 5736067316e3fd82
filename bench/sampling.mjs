const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/**
 * The median of each measurement. They take turns, so that a busy moment of the machine falls on all alike,
 * and the first round only warms up. The last one, the reference, ends each round. Another begins each round,
 * since the one after the reference runs while that is still being cleared away.
 */
export async function medians(rounds, measurements) {
  const names = Object.keys(measurements);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    const first = round % (names.length - 1);
    for (const name of [...names.slice(first, -1), ...names.slice(0, first), names.at(-1)])
      samples[name].push(await measurements[name]());
  }
  return Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, median(all.slice(1))]));
}
