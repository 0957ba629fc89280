import { join } from 'node:path';
import { destination, pino, type Logger } from 'pino';
import type { Settings } from '#framework/context';

const ERROR_LEVEL = 50;

/** JSON lines in `log/cerise.log`. Errors also go to the terminal, where somebody may be looking. */
export function createLogger({ dataDirectory }: Settings): Logger {
  const file = destination({ dest: join(dataDirectory, 'log', 'cerise.log'), mkdir: true, sync: true });
  const write = (line: string): void => {
    file.write(line);
    const entry = JSON.parse(line) as { level: number; msg: string; err?: { stack?: string } };
    if (entry.level >= ERROR_LEVEL) process.stderr.write(`${entry.msg}\n${entry.err?.stack ?? ''}\n`);
  };
  return pino({ timestamp: pino.stdTimeFunctions.isoTime }, { write });
}
