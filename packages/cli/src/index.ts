export { processConsole } from "./io/console.ts";
export { main } from "./main.ts";
