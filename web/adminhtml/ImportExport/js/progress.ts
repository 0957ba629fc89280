const POLL_MS = 1_000;

interface Progress {
  isOver: boolean;
  done: number;
  total: number;
  text: string;
}

/** Follows an import, and shows its report when it is over. */
export default function progress({ url }: { url: string }, section: HTMLElement): void {
  const poll = async (): Promise<void> => {
    const response = await fetch(url, { headers: { accept: 'application/json' } });
    // The session has ended, or the right has gone. The page itself says which.
    if (response.redirected || (response.status >= 400 && response.status < 500)) return location.reload();
    const { isOver, done, total, text } = (await response.json()) as Progress;
    if (isOver) return location.reload();
    section.querySelector('progress')?.setAttribute('value', String(total > 0 ? done / total : 0));
    section.querySelector('output')?.replaceChildren(text);
    setTimeout(follow, POLL_MS);
  };
  // The import outlives a restart of the server, and so does this.
  const follow = (): void => void poll().catch(() => setTimeout(follow, POLL_MS));
  follow();
}
