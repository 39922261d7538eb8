import { UsageError } from "../exit.ts";

/** Enough to tell the byte-order marks apart. */
const MARK_LENGTH = 4;
const UTF8_LAMBDA_LEAD = 0xce;
const UTF16_LAMBDA = [0xbb, 0x03];

/**
 * Turns bytes into text as they arrive. It reads UTF-8, and UTF-16 in either byte order, with or without a
 * byte-order mark. Other bytes become U+FFFD, which the parser reports unless it is in a comment.
 */
export class Decoder {
  private decoder: InstanceType<typeof TextDecoder> | undefined;
  private held: Buffer = Buffer.alloc(0);

  constructor(private readonly name: string) {}

  decode(chunk: Uint8Array, isLast: boolean): string {
    let bytes = chunk;
    if (this.decoder === undefined) {
      this.held =
        this.held.length === 0
          ? Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length)
          : Buffer.concat([this.held, chunk]);
      if (!isLast && this.held.length < MARK_LENGTH && !isPlainText(this.held)) return "";
      bytes = this.held;
      this.decoder = new TextDecoder(this.encodingOf(this.held));
    }
    return this.decoder.decode(bytes, { stream: !isLast });
  }

  private encodingOf(bytes: Buffer): string {
    const start = bytes.toString("hex", 0, MARK_LENGTH);
    if (start === "fffe0000" || start === "0000feff") {
      throw new UsageError(`${this.name} is in the encoding UTF-32: save it as UTF-8`);
    }
    if (start.startsWith("fffe")) return "utf-16le";
    if (start.startsWith("feff")) return "utf-16be";
    // With no mark, UTF-16 shows by its first character: ASCII with a zero byte, or a lambda.
    const [first, second] = bytes;
    if ((first > 0 && second === 0) || (first === UTF16_LAMBDA[0] && second === UTF16_LAMBDA[1])) return "utf-16le";
    if ((first === 0 && second > 0) || (first === UTF16_LAMBDA[1] && second === UTF16_LAMBDA[0])) return "utf-16be";
    return "utf-8";
  }
}

/** Whether a short start is UTF-8 already, so that `x;` gets its answer without more input. */
function isPlainText(bytes: Buffer): boolean {
  return bytes.length > 1 && bytes.every((byte) => byte > 0 && byte <= UTF8_LAMBDA_LEAD);
}
