const KEY = 'cerise-product-draft';

interface Draft {
  address: string;
  data: Record<string, unknown>;
}

/** Keeps a form's input for the page at `address`. */
function keep(address: string, data: Draft['data']): void {
  sessionStorage.setItem(KEY, JSON.stringify({ address, data }));
}

/** What was kept for this page. It is handed out once. */
function take(): Draft['data'] | undefined {
  const draft = JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as Draft | null;
  sessionStorage.removeItem(KEY);
  return draft?.address === location.pathname ? draft.data : undefined;
}

export default { keep, take };
