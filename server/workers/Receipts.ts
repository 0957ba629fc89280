/** Messages that await an answer. None is awaited for long, since the other side may be busy or gone. */
export class Receipts {
  private readonly waiting = new Map<number, () => void>();
  private lastId = 0;

  constructor(private readonly patienceMs: number) {}

  /** Resolves when the id that `send` is given has been confirmed, or when patience runs out. */
  expect(send: (id: number) => void): Promise<void> {
    const id = ++this.lastId;
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.confirm(id), this.patienceMs);
      this.waiting.set(id, () => {
        clearTimeout(timer);
        resolve();
      });
      send(id);
    });
  }

  confirm(id: number): void {
    this.waiting.get(id)?.();
    this.waiting.delete(id);
  }
}
