import type { Observable } from 'knockout';
import Abstract, { type Field } from 'Cerise_Ui/js/form/element/abstract';

/** A field whose `text` is in the user's language, and whose `value` is the same everywhere. @api */
export interface LocalizedField extends Field {
  text: Observable<string>;
  language: string;
  isTyping: boolean;
  toText(value: unknown): string;
  fromText(text: string): unknown;
  showValue(): void;
  readText(): void;
}

export default Abstract.extend<LocalizedField>({
  defaults: { elementTmpl: 'ui/form/element/localized', text: '', isTyping: false },

  initObservable() {
    this._super();
    this.language ??= document.documentElement.lang || 'en';
    return this.observe('text');
  },

  setInitialValue() {
    this._super();
    this.showValue();
    return this;
  },

  onUpdate() {
    if (!this.isTyping) this.showValue();
    this._super();
  },

  userChanges() {
    this.showValue();
    this._super();
  },

  showValue() {
    this.text(this.toText(this.value()));
  },

  readText() {
    this.isTyping = true;
    this.value(this.fromText(this.text()));
    this.isTyping = false;
  },
});
