/** Hears of a request as it starts. If it returns a function, that gets the answer's JSON, if any. */
type RequestListener = (method: string, url: string) => ((reply: unknown) => void) | undefined;

function watchFetch(listener: RequestListener): void {
  const { fetch } = window;
  window.fetch = async (input, init) => {
    const request = input instanceof Request ? input : undefined;
    const onEnd = listener(init?.method ?? request?.method ?? 'GET', request?.url ?? String(input));
    const response = await fetch(input, init);
    if (onEnd) {
      response
        .clone()
        .json()
        .then(onEnd, () => onEnd(undefined));
    }
    return response;
  };
}

function replyOf(request: XMLHttpRequest): unknown {
  try {
    return typeof request.response === 'string' ? JSON.parse(request.response) : request.response;
  } catch {
    return undefined;
  }
}

function watchXmlHttpRequest(listener: RequestListener): void {
  const { open } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.open = function (...args: [string, string | URL, ...unknown[]]): void {
    const onEnd = listener(args[0], String(args[1]));
    if (onEnd) this.addEventListener('load', () => onEnd(replyOf(this)), { once: true });
    Reflect.apply(open, this, args);
  };
}

function watchForms(listener: RequestListener): void {
  addEventListener('submit', ({ target, submitter, defaultPrevented }) => {
    // Attributes, because a field named "action" or "method" hides the form's property.
    const setting = (name: string): string | null =>
      submitter?.getAttribute(`form${name}`) ?? (target as HTMLFormElement).getAttribute(name);
    if (!defaultPrevented) listener(setting('method') ?? 'GET', setting('action') ?? '');
  });
}

export function watchRequests(listener: RequestListener): void {
  watchFetch(listener);
  watchXmlHttpRequest(listener);
  watchForms(listener);
}
