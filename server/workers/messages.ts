/** Set for a worker: its number, from 0. */
export const WORKER_VARIABLE = 'CERISE_WORKER_NUMBER';

export type FromWorker =
  | { type: 'opened'; announcements: string[] }
  | { type: 'listening' }
  | { type: 'purge'; id: number; tags: readonly string[] }
  | { type: 'purged'; id: number };

export type ToWorker =
  | { type: 'listen' }
  | { type: 'purge'; id: number; tags: readonly string[] }
  | { type: 'purged'; id: number };

/** In a worker. A primary that has gone takes the worker with it, so a failure needs no handling. */
export function sendToPrimary(message: FromWorker): void {
  process.send?.(message, () => undefined);
}

/** In a worker. */
export function onPrimaryMessage<Type extends ToWorker['type']>(
  type: Type,
  listener: (message: Extract<ToWorker, { type: Type }>) => void,
): void {
  process.on('message', (message: ToWorker) => {
    if (message.type === type) listener(message as Extract<ToWorker, { type: Type }>);
  });
}
