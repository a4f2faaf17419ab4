/** A frozen copy of a table, in which `fallback` answers for any other name. The table's own names cost nothing more. */
export function withFallback<Table extends object>(table: Table, fallback: (name: string) => unknown): Table {
  const others = new Proxy(
    {},
    {
      get: (plain, name) =>
        typeof name === 'symbol' || name in plain ? Reflect.get(plain, name) : fallback(name),
    },
  );
  return Object.freeze(Object.create(others, Object.getOwnPropertyDescriptors(table)) as Table);
}
