import createMessage from 'Cerise_Theme/js/message';
import $t from 'mage/translate';

interface Answer {
  message?: string;
  /** Where the server wants the shopper to go next. */
  backUrl?: string;
}

/** Sends the product form without leaving the page, then dispatches `ajax:addToCart` on the document. @api */
export default class CatalogAddToCart {
  constructor(
    _config: object,
    readonly form: HTMLFormElement,
  ) {
    form.addEventListener('submit', (event) => {
      // Such a button, as the wish list's, sends the choices somewhere else.
      if (event.submitter?.hasAttribute('formaction')) return;
      event.preventDefault();
      if (!form.querySelector('.tocart[aria-busy="true"]')) void this.submitForm();
    });
    form.addEventListener('change', () => this.showRefusal(undefined));
  }

  async submitForm(): Promise<void> {
    this.setBusy(true);
    this.showRefusal(undefined);
    try {
      await this.ajaxSubmit();
    } catch {
      this.showRefusal($t('The shop could not be reached. Check your connection and try again.'));
    } finally {
      this.setBusy(false);
    }
  }

  async ajaxSubmit(): Promise<void> {
    const { form } = this;
    const response = await fetch(form.action, {
      method: 'POST',
      body: new FormData(form),
      headers: { accept: 'application/json' },
    });
    const answer = (await response.json()) as Answer;
    if (!response.ok) {
      this.showRefusal(answer.message ?? $t('The product could not be added to your cart.'));
      return;
    }
    const detail = { sku: form.dataset['productSku'], form, response: answer };
    document.dispatchEvent(new CustomEvent('ajax:addToCart', { detail }));
    if (answer.backUrl) window.location.assign(answer.backUrl);
  }

  setBusy(isBusy: boolean): void {
    this.form.querySelector('.tocart')?.setAttribute('aria-busy', String(isBusy));
  }

  showRefusal(text: string | undefined): void {
    const messages = text ? [createMessage({ type: 'error', text })] : [];
    this.form.querySelector('[data-role="form-messages"]')?.replaceChildren(...messages);
  }
}
