import registry from 'uiRegistry';

/** Keeps a UI component behind its placeholder until the part that its `spinner` setting names exists. */
export default function spinner({ ns, index }: { ns: string; index: string }, element: HTMLElement): void {
  registry.get(`ns = ${ns}, index = ${index}`, () => element.removeAttribute('data-waiting'));
}
