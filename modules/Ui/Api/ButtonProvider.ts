import type { UiInstance } from './Component';

/** A button in the page's header. @api */
export interface ButtonData {
  label: string;
  /** The element's id. The default is the button's name. */
  id?: string;
  /** CSS classes. `primary` marks the page's main action. */
  class?: string;
  sort_order?: number;
  url?: string;
  /** Sends a POST to `url`, with the form key. */
  post?: boolean;
  confirm?: { title?: string; message: string };
  aclResource?: string;
  /** JavaScript to run. Never build it from users' text. */
  on_click?: string;
  /** `data-` attributes. An object is written as JSON. */
  data_attribute?: Record<string, unknown>;
  /** More actions, in a menu beside the button. */
  options?: ButtonData[];
}

/** The class that a `<button class="…">` names. An empty result hides the button. @api */
export interface ButtonProvider {
  getButtonData(ui: UiInstance): ButtonData | undefined | Promise<ButtonData | undefined>;
}
