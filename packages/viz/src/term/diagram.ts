import type { Part } from "./outline.ts";

/** A horizontal line from one column to another. */
export interface Bar {
  readonly row: number;
  readonly from: number;
  readonly to: number;
}

/** A variable's vertical line. A free variable's starts above the diagram, in row -1, and has its name. */
export interface Stem {
  readonly top: number;
  bottom: number;
  readonly name: string | undefined;
}

/**
 * John Tromp's lambda diagram, on a grid with a column for each variable. A lambda is a bar over its body. A
 * variable hangs from its lambda's bar. An application links the leftmost variables of its two sides.
 */
export interface Diagram {
  readonly lambdas: readonly Bar[];
  readonly links: readonly Bar[];
  /** By column. */
  readonly stems: readonly Stem[];
  readonly rows: number;
}

export function layOutDiagram(parts: readonly Part[]): Diagram {
  const variables = parts.filter((part) => part.children.length === 0);
  const stems: Stem[] = variables.map(({ binder, name }) => ({
    top: binder?.lambdas ?? -1,
    bottom: 0,
    name: binder ? undefined : name,
  }));
  const lambdas: Bar[] = [];
  const links: Bar[] = [];
  /** By part: its columns, and the first row below it. */
  const extents: Bar[] = [];

  let column = variables.length;
  for (const part of parts.toReversed()) {
    const [first, second] = part.children.map((child) => extents[child.id]);
    if (second) {
      const row = Math.max(first.row, second.row);
      links.push({ row, from: first.from, to: second.from });
      stems[second.from].bottom = row;
      extents[part.id] = { row: row + 1, from: first.from, to: second.to };
    } else if (first) {
      lambdas.push({ ...first, row: part.lambdas });
      extents[part.id] = first;
    } else {
      column--;
      extents[part.id] = { row: part.lambdas, from: column, to: column };
    }
  }
  stems[0].bottom = extents[0].row;
  return { lambdas, links, stems, rows: extents[0].row + 1 };
}
