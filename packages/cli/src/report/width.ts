import { eastAsianWidth } from "get-east-asian-width";

const FIRST_COMBINING = 0x300;
const GREEK = { first: 0x370, last: 0x3ff };

let zeroWidth: RegExp | undefined;

/** The columns that a line of text takes on a terminal. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    const code = character.codePointAt(0) as number;
    if (code < FIRST_COMBINING || (code >= GREEK.first && code <= GREEK.last)) width++;
    else {
      zeroWidth ??= new RegExp("[\\p{Mn}\\p{Me}\\p{Default_Ignorable_Code_Point}]", "u");
      if (!zeroWidth.test(character)) width += eastAsianWidth(code);
    }
  }
  return width;
}

/** The build gives yargs this in place of `string-width`. */
export default displayWidth;
