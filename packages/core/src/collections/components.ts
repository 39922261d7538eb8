interface Visit<Item> {
  readonly item: Item;
  readonly order: number;
  /** The earliest unfinished item that this one reaches. */
  lowest: number;
  readonly successors: Iterator<Item>;
}

/**
 * The strongly connected components that `root` reaches, each after those that it depends on.
 * Tarjan's algorithm, with its own stack.
 */
export function componentsFrom<Item>(root: Item, successorsOf: (item: Item) => Iterable<Item>): Item[][] {
  const components: Item[][] = [];
  const orders = new Map<Item, number>();
  const unfinished: Item[] = [];
  const visits: Visit<Item>[] = [];

  function enter(item: Item): void {
    const order = orders.size;
    orders.set(item, order);
    unfinished.push(item);
    visits.push({ item, order, lowest: order, successors: successorsOf(item)[Symbol.iterator]() });
  }

  enter(root);
  for (let visit = visits.at(-1); visit; visit = visits.at(-1)) {
    const next = visit.successors.next();
    if (!next.done) {
      const order = orders.get(next.value);
      if (order === undefined) enter(next.value);
      else visit.lowest = Math.min(visit.lowest, order);
      continue;
    }
    visits.pop();
    const caller = visits.at(-1);
    if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
    if (visit.lowest === visit.order) {
      const component = unfinished.splice(unfinished.lastIndexOf(visit.item));
      for (const item of component) orders.set(item, Infinity);
      components.push(component);
    }
  }
  return components;
}
