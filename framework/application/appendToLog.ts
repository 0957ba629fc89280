import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname } from 'node:path';

const MAX_BYTES = 50 * 1024 * 1024;
const OLD_FILES = 5;

function rotate(file: string): void {
  for (let age = OLD_FILES - 1; age >= 0; age--) {
    try {
      renameSync(age === 0 ? file : `${file}.${age}`, `${file}.${age + 1}`);
    } catch (error) {
      // There are not that many yet, or another process has just moved it.
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    }
  }
}

/** Opens the file for each line, so that every process follows when one of them, or logrotate, moves it. */
export function appendToLog(file: string, line: string, maxBytes = MAX_BYTES): void {
  const size = statSync(file, { throwIfNoEntry: false })?.size;
  if (size === undefined) mkdirSync(dirname(file), { recursive: true });
  else if (size >= maxBytes) rotate(file);
  appendFileSync(file, line);
}
