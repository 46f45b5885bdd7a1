/** The least total tardiness of all orders, by a model that shares no code with the product. */
export function optimumOf({ processingTimes, dueDates }) {
  let least = Infinity;
  const extend = (waiting, line, cost) => {
    if (cost >= least) return;
    if (waiting.length === 0) least = cost;
    for (const job of waiting) {
      const left = [];
      processingTimes[job].forEach((time, machine) => {
        left.push(Math.max((left.at(-1) ?? line[0] ?? 0) + time, line[machine + 1] ?? 0));
      });
      const rest = waiting.filter((other) => other !== job);
      extend(rest, left, cost + Math.max(0, left.at(-1) - dueDates[job]));
    }
  };
  extend([...dueDates.keys()], [], 0);
  return least;
}
