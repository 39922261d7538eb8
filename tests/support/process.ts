import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";

/** What a process left when it ended. `status` is null if a signal ended it. */
export interface Result {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Running {
  readonly child: ChildProcessWithoutNullStreams;
  readonly result: Promise<Result>;
  /** Resolves once standard output holds `text`, and rejects if the process ends without it. */
  printed(text: string): Promise<void>;
}

/** Starts a process with all three streams piped, and leaves its input open. */
export function launch(command: string, args: readonly string[], cwd: string, env: NodeJS.ProcessEnv): Running {
  const child = spawn(command, args, { cwd, env });
  let stdout = "";
  let stderr = "";
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    stdout += text;
  });
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    stderr += text;
  });
  // A process may end without reading all its input.
  child.stdin.on("error", () => {});

  const result = new Promise<Result>((resolve, reject) => {
    child.on("error", reject).on("close", (status) => resolve({ status, stdout, stderr }));
  });
  const printed = (text: string): Promise<void> =>
    new Promise((resolve, reject) => {
      const check = (): void => {
        if (stdout.includes(text)) resolve();
      };
      check();
      child.stdout.on("data", check);
      result.then(() => reject(new Error(`it ended without printing "${text}":\n${stdout}${stderr}`)), reject);
    });
  return { child, result, printed };
}

/** Sends the last of the input, and waits for the end. */
export function finish({ child, result }: Running, input: string | Uint8Array = ""): Promise<Result> {
  child.stdin.end(input);
  return result;
}
