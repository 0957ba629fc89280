import showOffer from 'Cerise_Catalog/js/offer';
import type { ConfigurableConfig } from '#modules/ConfigurableProduct/Block/Product/View/Type/Configurable';

type Choice = HTMLInputElement | HTMLOptionElement;

/** Option ids in the order of the attributes. */
export type Selection = (number | undefined)[];

function isChosen(choice: Choice): boolean {
  return 'checked' in choice ? choice.checked : choice.selected;
}

/** Drives the dropdowns or radio buttons of a configurable product. A mixin returns a subclass. @api */
export default class Configurable {
  constructor(
    readonly options: { jsonConfig: ConfigurableConfig },
    readonly element: HTMLElement,
  ) {
    element.addEventListener('change', () => this.onChange());
    // The shopper may have chosen before this script arrived, or the browser may have restored the form.
    const isAsRendered = options.jsonConfig.attributes
      .flatMap(({ id }) => this.choicesOf(id))
      .every((choice) => isChosen(choice) === choice.matches('[checked], [selected]'));
    const selection = this.rebuild();
    // The address stays as it is: changing it would cancel a submission that is already under way.
    if (!isAsRendered) void showOffer(this.urlOf(selection));
  }

  choicesOf(attributeId: number): Choice[] {
    const name = `[name="super_attribute[${attributeId}]"]`;
    return [...this.element.querySelectorAll<Choice>(`input${name}, ${name} option:not([value=""])`)];
  }

  onChange(): void {
    const url = this.urlOf(this.rebuild());
    history.replaceState(history.state, '', url);
    void showOffer(url);
  }

  /** Each attribute offers what can be bought with the choices above it, so no choice is a dead end. */
  rebuild(): Selection {
    let remaining = this.options.jsonConfig.combinations;
    return this.options.jsonConfig.attributes.map(({ id }, index) => {
      const choices = this.choicesOf(id);
      const offered = new Set(remaining.map((combination) => combination[index]));
      for (const choice of choices) this.setOffered(choice, offered.has(Number(choice.value)));

      const chosen = choices.find(isChosen);
      if (!chosen) return undefined;
      remaining = remaining.filter((combination) => combination[index] === Number(chosen.value));
      return Number(chosen.value);
    });
  }

  setOffered(choice: Choice, isOffered: boolean): void {
    choice.disabled = !isOffered;
    if (isOffered) return;
    if ('checked' in choice) choice.checked = false;
    else choice.selected = false;
  }

  urlOf(selection: Selection): URL {
    const url = new URL(window.location.href);
    this.options.jsonConfig.attributes.forEach(({ code }, index) => {
      const optionId = selection[index];
      if (optionId === undefined) url.searchParams.delete(code);
      else url.searchParams.set(code, String(optionId));
    });
    return url;
  }
}
