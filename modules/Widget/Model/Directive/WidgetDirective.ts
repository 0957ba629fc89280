import { log } from '#framework/context';
import type { Directive, DirectiveParameters } from '../../Api/Content';
import { renderWidget } from '../renderBlock';
import { widgetOfClass } from '../widgetTypes';

export default class WidgetDirective implements Directive {
  readonly gives = 'html';

  async render({ type = '', ...parameters }: DirectiveParameters): Promise<string> {
    const widget = widgetOfClass(type);
    if (widget) return renderWidget(widget, parameters);

    log().warn({ type }, 'Content names a widget that no widget.xml declares');
    return '';
  }
}
