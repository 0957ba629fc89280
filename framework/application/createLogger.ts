import { join } from 'node:path';
import { pino, stdSerializers, type Logger } from 'pino';
import type { Settings } from '#framework/context';
import { appendToLog } from './appendToLog';
import { sourceStack } from './sourceStack';

const ERROR_LEVEL = 50;

/** Each keeps its first group. None takes a quote or a backslash, so a line stays valid JSON. */
const SECRETS_IN_TEXT = [
  /(:\/\/[^\s"\\/:@]*:)[^\s"\\/]+(?=@)/g,
  /(\bBearer )[\w.~+/=-]+/g,
  /(\b[sr]k_(?:live|test)_|\bwhsec_)\w+/g,
  /(\$argon2)[\w$=,+/]+/g,
  /((?:token|password|secret|\bkey|_key)=|token\/)[^\s"\\&/]+/gi,
];
const SECRET_FIELD = /("[\w-]*(?:password|secret|token|authorization|cookie|api_?key)":")(?:[^"\\]|\\.)*/gi;

function withoutSecrets(line: string): string {
  return [SECRET_FIELD, ...SECRETS_IN_TEXT].reduce((text, pattern) => text.replace(pattern, '$1***'), line);
}

/** Libraries hang rows, requests and whole clients on their errors, so only known fields are kept. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const { type, message, stack, code } = stdSerializers.err(error);
  return { type, message, stack: sourceStack(stack), code };
}

/** JSON lines in `log/cerise.log`. Errors also go to the terminal, where somebody may be looking. */
export function createLogger({ dataDirectory }: Settings): Logger {
  const file = join(dataDirectory, 'log', 'cerise.log');
  const write = (unfiltered: string): void => {
    const line = withoutSecrets(unfiltered);
    appendToLog(file, line);
    const entry = JSON.parse(line) as { level: number; msg: string; err?: { stack?: string } };
    if (entry.level >= ERROR_LEVEL) process.stderr.write(`${entry.msg}\n${entry.err?.stack ?? ''}\n`);
  };
  return pino({ timestamp: pino.stdTimeFunctions.isoTime, serializers: { err: describeError } }, { write });
}
