/** The name that a misspelt one was most likely meant to be: the one with the most pairs of letters in common. */
export function nearestName(misspelt: unknown, names: Iterable<string>): string {
  const given = pairsIn(String(misspelt));
  let [nearest, bestScore] = ['', -1];
  for (const name of names) {
    const pairs = pairsIn(name);
    const score = pairs.filter((pair) => given.includes(pair)).length / (pairs.length + given.length);
    if (score > bestScore) [nearest, bestScore] = [name, score];
  }
  return nearest;
}

/** The first and last letters are paired with the ends of the name. */
function pairsIn(name: string): string[] {
  const padded = ` ${name.slice(0, 40).toLowerCase()} `;
  return Array.from({ length: padded.length - 1 }, (_, i) => padded.slice(i, i + 2));
}
