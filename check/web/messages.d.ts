// What the page and its worker say to each other, and what Emscripten gives the worker.

interface Job {
  words: string[];
  file?: File;
}

interface Outcome {
  status: number;
  out: string;
  error: string;
  /** What the command wrote to PAGE_PATH. */
  page: string;
}

type Answer = { progress: { pass: number; share: number } } | { outcome: Outcome };

interface Command {
  callMain(words: string[]): number | undefined;
  FS: {
    mkdir(path: string): void;
    chdir(path: string): void;
    mount(type: unknown, options: { blobs: { name: string; data: unknown }[] }, path: string): void;
    readFile(path: string, options: { encoding: "utf8" }): string;
    filesystems: { WORKERFS: unknown };
  };
}

declare function makeCommand(settings: {
  stdout(byte: number | null): void;
  stderr(byte: number | null): void;
  onExit(status: number): void;
}): Promise<Command>;
