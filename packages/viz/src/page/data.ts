// What a page's script is told about its graph. The picture's node `n3` is `nodes[3]`, and its edge `e3` is `edges[3]`.

export interface PageData {
  readonly nodes: readonly PageNode[];
  readonly edges: readonly PageEdge[];
  readonly routes: readonly PageRoute[];
  /** The name of the route to show at first, or nothing. */
  readonly route: string;
}

export interface PageNode {
  readonly text: string;
  readonly normal: boolean;
  readonly explored: boolean;
  readonly edges: readonly number[];
}

export interface PageEdge {
  readonly from: number;
  readonly to: number;
  readonly sign: string;
  /** Where the redex stands in the text of `from`. */
  readonly start: number;
  readonly end: number;
}

export interface PageRoute {
  readonly name: string;
  readonly summary: string;
  readonly edges: readonly number[];
}
