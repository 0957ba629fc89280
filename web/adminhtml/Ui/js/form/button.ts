/** `data-mage-init='{"button": {"event": "save"}}'`: the event names what the button asks of the form. */
export default function button({ event }: { event?: string }, element: HTMLElement): void {
  if (event) element.dataset['formRole'] = event;
}
