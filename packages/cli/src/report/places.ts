import { type Position, SourceError } from "@betaeta/core";

/** How `check --json` gives anything that it found. A file that cannot be read has no line or column. */
export interface PlaceJson {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  readonly kind: string;
  readonly message: string;
}

export function placeJson({ file, line, column }: Position, kind: string, message: string): PlaceJson {
  return { file, line, column, kind, message };
}

export function errorJson(file: string, error: Error): PlaceJson {
  if (error instanceof SourceError) return placeJson(error.position, "syntax", error.reason);
  return { file, kind: "unreadable", message: error.message };
}
