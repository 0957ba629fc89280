import morphdom from 'morphdom';

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** What each field held when a request was sent. */
type Snapshot = Map<Element, string>;

function isField(element: Element): element is Field {
  return element.matches('input:not([type=hidden]), select, textarea');
}

function isTickable(field: Field): field is HTMLInputElement {
  return field.type === 'checkbox' || field.type === 'radio';
}

function stateOf(field: Field): string {
  return isTickable(field) ? String(field.checked) : field.value;
}

export function takeSnapshot(form: HTMLFormElement): Snapshot {
  return new Map([...form.elements].filter(isField).map((field) => [field, stateOf(field)]));
}

/** The server's value must not replace what was refused, or what has been entered since. */
function keepEntry(shown: Field, fresh: Field, sent: Snapshot): void {
  const isNewer = sent.has(shown) && sent.get(shown) !== stateOf(shown);
  const isOnlyTrimmed = shown === document.activeElement && shown.value.trim() === fresh.value;
  if (!isNewer && !isOnlyTrimmed && fresh.ariaInvalid !== 'true') return;

  if (isTickable(shown)) (fresh as HTMLInputElement).checked = shown.checked;
  else if (fresh instanceof HTMLSelectElement) {
    for (const option of fresh.options) option.defaultSelected = option.value === shown.value;
  } else fresh.defaultValue = shown.value;
}

/** Updates an area in place, so that focus, the caret and a click in progress all survive. */
export default function replaceArea(area: HTMLElement, html: string, sent: Snapshot): void {
  morphdom(area, html, {
    onBeforeElUpdated(shown, fresh) {
      const { unsaved } = shown.dataset;
      if (unsaved !== undefined && unsaved === fresh.dataset['unsaved']) return false;
      if (isField(shown) && isField(fresh)) keepEntry(shown, fresh, sent);
      return true;
    },
  });
  area.dispatchEvent(new CustomEvent('contentUpdated', { bubbles: true }));
}
