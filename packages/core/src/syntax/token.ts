/** `.` stands for every separator after binders, and `=` for `:=` too. */
export type Token = "name" | "string" | "λ" | "." | "=" | "(" | ")" | "[" | "]" | "," | ";" | "let" | "in" | "end";
