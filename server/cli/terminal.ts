import { OperatorError } from '../OperatorError';

/** Progress goes to standard error, so that a command's own output can be piped. */
export function progress(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** A mistake of the operator or in a source file needs no stack trace. Anything else does. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // The application is bundled apart from this code, so its error classes are told by shape.
  const isExplained = error instanceof OperatorError || error.name === 'SourceError' || 'phrase' in error;
  return isExplained ? error.message : (error.stack ?? error.message);
}
