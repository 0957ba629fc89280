import { FieldError, UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { isRecord, metaNode, type Meta } from '#framework/ui-component';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { widgetById, widgetTypes, type WidgetParameter, type WidgetType } from '../Model/widgetTypes';
import { ParameterField } from './ParameterField';

/** A widget type with values for its parameters. */
export interface ConfiguredWidget {
  widgetId: string;
  parameters: Record<string, string>;
}

function shownParameters(widget: WidgetType): WidgetParameter[] {
  return widget.parameters.filter(({ isVisible }) => isVisible);
}

/** A text that the merchant has emptied stays empty. A select that has no value shows its default. */
function valueOf(parameter: WidgetParameter, widget: WidgetType, stored?: ConfiguredWidget): string {
  if (stored?.widgetId !== widget.id) return parameter.defaultValue;
  const needsValue = parameter.type === 'select' || parameter.isRequired;
  return stored.parameters[parameter.name] ?? (needsValue ? parameter.defaultValue : '');
}

/** A card of fields for each type of widget. The field `widgetId` shows the chosen one. */
export async function widgetMeta(stored: ConfiguredWidget | undefined): Promise<Meta> {
  const meta: Meta = {};
  for (const widget of widgetTypes()) {
    const fields: Meta = {};
    for (const parameter of shownParameters(widget)) {
      const { name, depends } = parameter;
      const config = await new ParameterField(parameter).config(valueOf(parameter, widget, stored));
      const dataScope = `parameters.${widget.id}.${name}`;
      fields[name] = metaNode({ componentType: 'field', dataScope, widgetDepends: depends, ...config });
    }

    const about = { label: __(widget.label), notice: widget.description && __(widget.description) };
    const card = { componentType: 'fieldset', component: 'Cerise_Widget/js/parameters', widgetId: widget.id };
    meta[`widget_${widget.id}`] = metaNode({ ...card, ...about, visible: false, sortOrder: 20 }, fields);
  }
  return meta;
}

export async function widgetRecord(stored: ConfiguredWidget | undefined): Promise<FormRecord> {
  const parameters: Record<string, FormRecord> = {};
  for (const widget of widgetTypes()) {
    const values: FormRecord = {};
    for (const parameter of widget.parameters) {
      values[parameter.name] = await new ParameterField(parameter).toForm(valueOf(parameter, widget, stored));
    }
    parameters[widget.id] = values;
  }
  return { widgetId: stored?.widgetId ?? '', parameters };
}

function applies({ depends }: WidgetParameter, submitted: FormRecord): boolean {
  return Object.entries(depends).every(([name, values]) =>
    [submitted[name]].flat().some((value) => values.includes(String(value))),
  );
}

/** The chosen widget, with those of its parameters that apply and have a value. @throws FieldError */
export async function submittedWidget(data: FormRecord): Promise<ConfiguredWidget & { type: WidgetType }> {
  const type = widgetById(String(data['widgetId']));
  if (!type) throw new FieldError('widgetId', 'Choose a type of widget.');

  const own = isRecord(data['parameters']) && data['parameters'][type.id];
  const submitted = isRecord(own) ? own : {};
  const parameters: Record<string, string> = {};
  for (const parameter of type.parameters.filter((candidate) => applies(candidate, submitted))) {
    const { name, isVisible, defaultValue } = parameter;
    try {
      const value = isVisible ? await new ParameterField(parameter).fromForm(submitted[name]) : defaultValue;
      if (value !== '') parameters[name] = value;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      throw new FieldError(`parameters.${type.id}.${name}`, '%1', error.message);
    }
  }
  return { type, widgetId: type.id, parameters };
}
