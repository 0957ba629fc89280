import $ from 'jquery';
import $t from './translate';
import defineWidget, { type Widget } from './widget';

export interface CollapsibleOptions {
  active: boolean;
  disabled: boolean;
  /** False lets a click open it but not close it. */
  collapsible: boolean;
  header: string | JQuery;
  content: string | JQuery;
  trigger: string | JQuery;
  openedState: string;
  closedState: string;
  disabledState: string;
  /** Loads the content on first opening, from the `href` of `ajaxUrlElement`. */
  ajaxContent: boolean;
  ajaxUrlElement: string;
  loadingClass: string;
}

/** @api */
export interface Collapsible extends Widget<CollapsibleOptions> {
  header: JQuery;
  content: JQuery;
  trigger: JQuery;
  isLoaded: boolean;
  activate(): void;
  deactivate(): void;
  /** Opens it even while it is disabled. */
  forceActivate(): void;
  forceDeactivate(): void;
  enable(): void;
  disable(): void;
  _eventHandler(event: JQuery.TriggeredEvent): void;
  _refresh(): void;
  _loadContent(): void;
}

const INTERACTIVE = 'a[href], button';

function find(element: JQuery, wanted: string | JQuery, fallback: JQuery): JQuery {
  const found = typeof wanted === 'string' ? element.find(wanted).first() : wanted;
  return found.length > 0 ? found : fallback;
}

/** It triggers `beforeOpen` and `dimensionsChanged`. @api */
export default defineWidget<Collapsible>('collapsible', {
  options: {
    active: false,
    disabled: false,
    collapsible: true,
    header: '[data-role=title]',
    content: '[data-role=content]',
    trigger: '[data-role=trigger]',
    openedState: '',
    closedState: '',
    disabledState: '',
    ajaxContent: false,
    ajaxUrlElement: '[data-ajax=true]',
    loadingClass: '',
  },

  _create() {
    this.header = find(this.element, this.options.header, this.element);
    this.content = find(this.element, this.options.content, this.header.next());
    this.trigger = find(this.header, this.options.trigger, find(this.header, INTERACTIVE, this.header));

    const id = this.content.attr('id') ?? `collapsible-${this.uuid}`;
    this.content.attr({ id });
    this.trigger.attr('aria-controls', id);
    if (!this.trigger.is('button')) this.trigger.attr({ role: 'button', tabindex: 0 });
    this._on(this.trigger, {
      click: (event) => this._eventHandler(event),
      keydown: (event) => {
        const isPress = event.key === 'Enter' || event.key === ' ';
        if (isPress && event.target === event.currentTarget && !this.trigger.is('button')) {
          this._eventHandler(event);
        }
      },
    });
    if (location.hash === `#${id}`) this.options.active = true;
    this._refresh();
  },

  _eventHandler(event) {
    event.preventDefault();
    if (!this.options.active) this.activate();
    else if (this.options.collapsible) this.deactivate();
  },

  _refresh() {
    const { active, disabled, openedState, closedState, disabledState } = this.options;
    this.element.toggleClass(openedState ?? '', active).toggleClass(closedState ?? '', !active);
    this.element.toggleClass(disabledState ?? '', disabled);
    this.trigger.attr({ 'aria-expanded': String(active), 'aria-disabled': String(disabled) });
    this.content.prop('hidden', !active).toggle(active);
    if (active && this.options.ajaxContent && !this.isLoaded) this._loadContent();
  },

  _loadContent() {
    const url = this.element.find(this.options.ajaxUrlElement).attr('href');
    if (!url) return;
    this.isLoaded = true;
    this.element.addClass(this.options.loadingClass);
    void $.ajax({ url, dataType: 'html' })
      .done((html: string) => this.content.html(html).trigger('contentUpdated'))
      .fail(() => {
        this.isLoaded = false;
        this.content.text($t('This could not be loaded. Please try again.'));
      })
      .always(() => this.element.removeClass(this.options.loadingClass));
  },

  activate() {
    if (!this.options.disabled) this.forceActivate();
  },

  deactivate() {
    if (!this.options.disabled) this.forceDeactivate();
  },

  forceActivate() {
    if (this.options.active) return;
    this.element.trigger('beforeOpen');
    this.options.active = true;
    this._refresh();
    this.element.trigger('dimensionsChanged', { opened: true });
  },

  forceDeactivate() {
    if (!this.options.active) return;
    this.options.active = false;
    this._refresh();
    this.element.trigger('dimensionsChanged', { opened: false });
  },

  enable() {
    this.options.disabled = false;
    this._refresh();
  },

  disable() {
    this.options.disabled = true;
    this.forceDeactivate();
    this._refresh();
  },
});
