import { writeSync } from "node:fs";
import { UsageError } from "../exit.ts";
import { causeOf, codeOf } from "./system-errors.ts";

const BUFFER_LENGTH = 1 << 16;
const RETRY_MILLISECONDS = 1;

/** Thrown when the reader of a pipe has gone. The program then ends quietly. */
export class PipeClosed extends Error {}

/** Buffered, blocking writes to a file descriptor. A slow reader holds the program back, so nothing piles up. */
export class Output {
  /** Whether a write has been refused, as by a full disk. */
  hasFailed = false;
  private pending = "";

  constructor(
    private readonly descriptor: number,
    private readonly name: string,
  ) {}

  write(data: string | Uint8Array): void {
    if (typeof data === "string") {
      this.pending += data;
      if (this.pending.length >= BUFFER_LENGTH) this.flush();
    } else {
      this.flush();
      this.writeBytes(data);
    }
  }

  writeAll(chunks: Iterable<string | Uint8Array>): void {
    for (const chunk of chunks) this.write(chunk);
  }

  flush(): void {
    if (this.pending === "") return;
    const bytes = Buffer.from(this.pending);
    this.pending = "";
    this.writeBytes(bytes);
  }

  private writeBytes(bytes: Uint8Array): void {
    for (let written = 0; written < bytes.length; ) {
      try {
        written += writeSync(this.descriptor, bytes, written);
      } catch (error) {
        const code = codeOf(error);
        if (code === "EPIPE" || code === "ECONNRESET") throw new PipeClosed();
        if (code !== "EAGAIN") {
          this.hasFailed = true;
          throw new UsageError(`cannot write ${this.name}: ${causeOf(error)}`);
        }
        Atomics.wait(new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)), 0, 0, RETRY_MILLISECONDS);
      }
    }
  }
}
