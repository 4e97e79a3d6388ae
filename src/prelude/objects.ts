/** `table[key]` for a number that is known only at run time. */
export function lookUpByNumber<T>(table: Record<string, T>, key: number): T | undefined {
  for (const name of Object.keys(table)) {
    if (String(Number(name)) === name && Number(name) === key) return table[name];
  }
  return undefined;
}
