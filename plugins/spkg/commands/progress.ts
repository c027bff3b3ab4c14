import { isatty } from "node:tty";
import type { DownloadProgress } from "../types.ts";

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
/** In a log file, a slow download gets a line now and then. */
const LINE_MS = 5000;

function describe({ file, received, total }: DownloadProgress): string {
  const mebibytes = (bytes: number): string => (bytes / 2 ** 20).toFixed(1);
  return `${file}: ${mebibytes(received)}${total ? ` of ${mebibytes(total)}` : ""} MiB`;
}

function bar({ received, total }: DownloadProgress): string {
  if (!total) return "";
  return `[${"#".repeat(Math.min(1, received / total) * BAR_WIDTH).padEnd(BAR_WIDTH)}] `;
}

/** Messages and download progress, which share the last line of a terminal. */
export interface Progress {
  onMessage(message: string): void;
  onDownload(progress: DownloadProgress): void;
}

export function showProgress(note: (line: string) => void): Progress {
  const onTerminal = isatty(2);
  let shownAt = performance.now();
  let drawn = false;
  const draw = (text: string): void => {
    if (drawn || text)
      process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
    drawn = text !== "";
  };
  return {
    onMessage(message: string): void {
      draw("");
      shownAt = performance.now();
      note(message);
    },
    onDownload(progress: DownloadProgress): void {
      if (performance.now() - shownAt < (onTerminal ? REDRAW_MS : LINE_MS)) return;
      shownAt = performance.now();
      if (onTerminal) draw(bar(progress) + describe(progress));
      else note(describe(progress));
    },
  };
}
