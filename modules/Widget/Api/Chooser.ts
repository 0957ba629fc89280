import type { UiConfig } from '#framework/ui-component';

/** The `<data>` of the parameter's `<block>`. @api */
export type ChooserData = Readonly<Record<string, unknown>>;

/** The form field of a widget's `block` or `conditions` parameter. A stored value is always text. @api */
export interface Chooser {
  /** The field's configuration, with its `formElement`. */
  field(value: string, data: ChooserData): UiConfig | Promise<UiConfig>;
  toForm?(value: string, data: ChooserData): unknown;
  /** Without it, a list is joined by commas. @throws UserError, which is shown on the field. */
  fromForm?(submitted: unknown, data: ChooserData): string | Promise<string>;
}
