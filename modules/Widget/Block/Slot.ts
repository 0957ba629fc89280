import { perRequest, requestSlot } from '#framework/context';
import { Block } from '#framework/layout';
import { instancesFor } from '../Model/instances';
import { renderWidget } from '../Model/renderBlock';
import { widgetById } from '../Model/widgetTypes';

export const SLOT_PREFIX = 'widgets.';

export const pageHandles = requestSlot<readonly string[]>('layout handles');

const instancesOfPage = perRequest(() => instancesFor(pageHandles.get()));

/** Named `widgets.<container>`, it prints the widgets that the merchant has placed there. Argument: `label`. */
export default class Slot extends Block {
  static template = 'Cerise_Widget::slot';

  async load(): Promise<{ widgets: string[] }> {
    if (!pageHandles.find()) return { widgets: [] };

    const instances = (await instancesOfPage()).filter(
      ({ container }) => SLOT_PREFIX + container === this.name,
    );
    const rendered = instances.map(async ({ widgetId, parameters }) => {
      const widget = widgetById(widgetId);
      return widget ? renderWidget(widget, parameters) : '';
    });
    return { widgets: (await Promise.all(rendered)).filter(Boolean) };
  }
}
