/** Doubles whose sum is exactly that of the terms. The first is the nearest, and each next is far smaller. */
export function exactSum(terms: number[]): number[] {
  const sum: number[] = [];
  let parts = terms.reduce(grow, []);
  while (parts.length > 0) {
    const rounded = parts.reduce((total, part) => total + part);
    sum.push(rounded);
    parts = Number.isFinite(rounded) && rounded !== 0 ? grow(parts, -rounded) : [];
  }
  return sum;
}

/** Adds a term to parts of rising size with no rounding, by Shewchuk's method: each sum's error is a part too. */
function grow(parts: number[], term: number): number[] {
  const grown: number[] = [];
  let carry = term;
  for (const part of parts) {
    const sum = carry + part;
    const taken = sum - carry;
    const error = carry - (sum - taken) + (part - taken);
    if (error !== 0) grown.push(error);
    carry = sum;
  }
  if (carry !== 0) grown.push(carry);
  return grown;
}
