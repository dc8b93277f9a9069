/** The fewest samples whose 95th percentile is not simply the largest. */
export const ENOUGH = 20;

/** The milliseconds that some work takes. */
export async function time(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** What a measurement gives each of `count` times, after `warmUp` times that are thrown away. */
export async function sample(count, measure, warmUp = 0) {
  const values = [];
  for (let i = 0; i < warmUp + count; i++) values.push(await measure(i));
  return values.slice(warmUp);
}

/** Samples several measurements in turn, so that a busy moment hits them alike. */
export async function sampleInTurn(count, measures, warmUp = 0) {
  const rounds = await sample(
    count,
    async (i) => sample(measures.length, (which) => measures[which](i)),
    warmUp,
  );
  return measures.map((_, which) => rounds.flatMap((round) => round[which] ?? []));
}

/** A slow measurement that takes only one turn in so many. */
export const onceIn = (turns, measure) => (i) => (i % turns === 0 ? measure(i) : undefined);

/** From samples of some work, each followed by samples of doing none, the time of the work alone. */
export function lessStarting(samples) {
  return samples.flatMap((busy, i) =>
    i % 2 ? [] : [busy.map((ms) => ms - median(samples[i + 1]))],
  );
}

export function percentile(values, fraction) {
  return values.toSorted((a, b) => a - b)[Math.ceil(fraction * values.length) - 1];
}

export const median = (values) => percentile(values, 0.5);

/** One line of the table. The ratio is of the medians. */
export function line(work, ours, beside, theirs, unit = "ms") {
  const ratio = median(ours) / median(theirs);
  if (!(median(ours) > 0 && median(theirs) > 0))
    throw new Error(`${work}: noise drowned the measurement.`);
  const figure = (values) => {
    const few = values.length < ENOUGH ? `worst of ${values.length}: ` : "";
    return `${round(median(values))} (${few}${round(percentile(values, 0.95))}) ${unit}`;
  };
  const compared =
    ratio < 1 && unit === "ms" ? `${round(1 / ratio)} × faster` : `${round(ratio)} ×`;
  return `| ${[work, figure(ours), beside, figure(theirs), compared].join(" | ")} |`;
}

function round(value) {
  return value.toLocaleString("en", { maximumSignificantDigits: value < 10 ? 2 : 3 });
}
