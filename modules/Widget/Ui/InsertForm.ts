import { UserError } from '#framework/error';
import type { Meta } from '#framework/ui-component';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { parseContent } from '../Model/directives';
import { widgetOfClass } from '../Model/widgetTypes';
import { widgetMeta, widgetRecord, type ConfiguredWidget } from './widgetFields';

function readDirective(text: string): ConfiguredWidget {
  const [directive] = parseContent(text);
  const { type = '', ...parameters } = typeof directive === 'object' ? directive.parameters : {};
  const widget = widgetOfClass(type);
  if (!widget) throw new UserError('The widget "%1" is not installed, so it cannot be edited.', type);
  return { widgetId: widget.id, parameters };
}

/** The editor's dialog. Nothing is stored: a record's id is the directive itself. */
export default class InsertForm extends FormDataProvider<string> {
  protected override parseId(text: string): string {
    return text;
  }

  protected load(directive: string): Promise<FormRecord> {
    return widgetRecord(readDirective(directive));
  }

  protected override defaults(): Promise<FormRecord> {
    return widgetRecord(undefined);
  }

  override getMeta(): Promise<Meta> {
    return widgetMeta(this.recordId === undefined ? undefined : readDirective(this.recordId));
  }
}
