import { processConsole } from "./io/console.ts";
import { main } from "./main.ts";

// Output is written synchronously, so nothing is left to wait for, not even an input that is still open.
main(process.argv.slice(2), processConsole()).then(process.exit);
