export { graphToDot } from "./graph-dot.ts";
