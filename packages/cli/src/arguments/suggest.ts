/** Returns the names that a mistyped one most likely meant: three at most, and none where nothing is close. */
export function suggest(typed: string, names: readonly string[]): string[] {
  const wanted = plain(typed);
  const scored = names.map((name) => ({
    name,
    // People often give the city alone, or put it on the wrong continent.
    edits: Math.min(distance(wanted, plain(name)), distance(lastPart(wanted), lastPart(plain(name))) + 0.5),
  }));
  const fewest = Math.min(...scored.map(({ edits }) => edits), Math.floor(lastPart(wanted).length / 4) + 0.5);
  return scored.flatMap(({ name, edits }) => (edits <= fewest ? [name] : [])).slice(0, 3);
}

function plain(name: string): string {
  return name
    .slice(0, 64)
    .normalize("NFD")
    .toLowerCase()
    .replaceAll("\\", "/")
    .replace(/[^a-z\d/+]/g, "");
}

function lastPart(name: string): string {
  return name.slice(name.lastIndexOf("/") + 1);
}

/** Counts the insertions, deletions, changes and swaps of neighbours that turn one text into another. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => (i && j ? (rows[i]?.[j] as number) : i + j);
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = [];
    rows[i] = row;
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const change = isSwap ? at(i - 2, j - 2) + 1 : at(i - 1, j - 1) + 1;
      row[j] = a[i - 1] === b[j - 1] ? at(i - 1, j - 1) : Math.min(change, at(i - 1, j) + 1, at(i, j - 1) + 1);
    }
  }
  return at(a.length, b.length);
}
