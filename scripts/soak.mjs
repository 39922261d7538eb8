import { importTypeScript } from "./typescript.mjs";

await importTypeScript("tests/soak.ts");
