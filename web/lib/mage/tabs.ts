import $ from 'jquery';
import collapsible, { type Collapsible, type CollapsibleOptions } from './collapsible';
import defineWidget, { type Widget } from './widget';

/** Positions from 0: one, a list, or a space-separated list. */
type Positions = number | number[] | string | false;

interface Options extends Omit<CollapsibleOptions, 'active' | 'disabled' | 'header' | 'content'> {
  active: Positions;
  disabled: Positions;
  collapsibleElement: string;
  header: string;
  content: string;
  multipleCollapsible: boolean;
  /** The arrow keys open the panel that they reach. */
  openOnFocus: boolean;
}

/** Without a position, a method acts on every panel. @api */
export interface Tabs extends Widget<Options> {
  collapsibles: JQuery;
  panels: Collapsible[];
  activate(position?: number): void;
  deactivate(position?: number): void;
  enable(position?: number): void;
  disable(position?: number): void;
  _closeOthers(panel: Collapsible): void;
  _moveFocus(event: JQuery.TriggeredEvent, position: number): void;
}

function includes(positions: Positions, position: number): boolean {
  return String(positions).split(/[ ,]+/).includes(String(position));
}

function onPanels(method: 'activate' | 'deactivate' | 'enable' | 'disable') {
  return function (this: Tabs, position?: number): void {
    for (const panel of this.panels.filter((_panel, index) => index === (position ?? index))) panel[method]();
  };
}

/** A set of collapsibles, of which one is open. @api */
export default defineWidget<Tabs>('tabs', {
  options: {
    active: 0,
    disabled: false,
    collapsible: false,
    multipleCollapsible: false,
    openOnFocus: true,
    collapsibleElement: '[data-role=collapsible]',
    header: '[data-role=title]',
    content: '[data-role=content]',
  },

  _create() {
    const { active, disabled, collapsibleElement, content, ...shared } = this.options;
    // The widget factory ignores the events of a widget whose `disabled` is truthy, as a list is.
    this.options.disabled = false;
    const isOwn = (_index: number, element: Element): boolean =>
      $(element).parentsUntil(this.element, content).length === 0;
    this.collapsibles = this.element.find(collapsibleElement).filter(isOwn);
    const contents = this.element.find(content).filter(isOwn);

    this.panels = this.collapsibles.toArray().map((element, position) => {
      const state = { active: includes(active, position), disabled: includes(disabled, position) };
      return collapsible({ ...shared, ...state, content: contents.eq(position) }, element);
    });
    for (const [position, panel] of this.panels.entries()) {
      this._on(panel.element, { beforeOpen: () => this._closeOthers(panel) });
      this._on(panel.trigger, { keydown: (event) => this._moveFocus(event, position) });
      if (location.hash === `#${panel.content.attr('id')}`) this._closeOthers(panel);
    }
  },

  _closeOthers(panel) {
    if (this.options.multipleCollapsible) return;
    for (const other of this.panels) if (other !== panel) other.forceDeactivate();
  },

  _moveFocus(event, position) {
    const [next, previous] = [(position + 1) % this.panels.length, position - 1];
    const targets = {
      ArrowRight: next,
      ArrowDown: next,
      ArrowLeft: previous,
      ArrowUp: previous,
      Home: 0,
      End: -1,
    };
    const target = Reflect.get(targets, event.key ?? '') as number | undefined;
    if (target === undefined) return;
    event.preventDefault();
    this.panels.at(target)?.trigger.trigger('focus');
    if (this.options.openOnFocus) this.panels.at(target)?.activate();
  },

  activate: onPanels('activate'),
  deactivate: onPanels('deactivate'),
  enable: onPanels('enable'),
  disable: onPanels('disable'),
});
