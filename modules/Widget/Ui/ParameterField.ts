import { currentContext } from '#framework/context';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { evaluateArguments, type Option } from '#framework/layout';
import { isRecord, type UiConfig } from '#framework/ui-component';
import { childNamed, childrenNamed } from '#framework/xml';
import { validateValue } from '#modules/UiForm/Api/validation';
import type { Chooser, ChooserData } from '../Api/Chooser';
import type { WidgetParameter } from '../Model/widgetTypes';

type SourceModel = Record<string, () => Option[] | Promise<Option[]>>;

const ELEMENTS: Readonly<Record<string, string>> = {
  text: 'input',
  textarea: 'textarea',
  select: 'select',
  multiselect: 'checkboxset',
};

function optionValues(options: readonly { value: unknown }[]): string[] {
  return options.flatMap(({ value }) => (Array.isArray(value) ? optionValues(value) : [String(value)]));
}

function asText(submitted: unknown): string {
  const values = [submitted ?? []].flat();
  if (values.some(isRecord)) throw new UserError('Please enter a valid value.');
  return values.join(',').trim();
}

/** One parameter as a form field: its configuration, and its value in both directions. */
export class ParameterField {
  constructor(private readonly parameter: WidgetParameter) {}

  async config(value: string): Promise<UiConfig> {
    const { type, label, description } = this.parameter;
    const own = this.chooser
      ? await this.chooser.field(value, await this.chooserData())
      : { formElement: ELEMENTS[type], ...(await this.selectConfig()) };
    return { label: __(label), notice: description && __(description), validation: this.validation, ...own };
  }

  async toForm(value: string): Promise<unknown> {
    if (this.chooser?.toForm) return this.chooser.toForm(value, await this.chooserData());
    return this.parameter.type === 'multiselect' ? value.split(',').filter(Boolean) : value;
  }

  /** @throws UserError */
  async fromForm(submitted: unknown): Promise<string> {
    const value = (await this.chooser?.fromForm?.(submitted, await this.chooserData())) ?? asText(submitted);
    const problem = await validateValue(this.validation, value);
    if (problem) throw new UserError('%1', problem);

    const { type } = this.parameter;
    if (value === '' || !type.endsWith('select')) return value;

    const offered = optionValues(await this.options());
    const chosen = type === 'select' ? [value] : value.split(',');
    if (chosen.every((one) => offered.includes(one))) return value;
    throw new UserError('Choose one of the options.');
  }

  /** `validate` lists rules of the form library, each as `name` or `name:parameter`. */
  private get validation(): Record<string, unknown> {
    const { isRequired, node } = this.parameter;
    const rules = (node.attributes['validate'] ?? '').split(/\s+/).filter(Boolean);
    const named = rules.map((rule) => rule.split(':')).map(([name, parameter]) => [name, parameter ?? true]);
    return { ...(isRequired && { 'required-entry': true }), ...Object.fromEntries(named) };
  }

  private get chooser(): Chooser | undefined {
    const { chooser } = this.parameter;
    return chooser ? this.instanceOf<Chooser>(chooser) : undefined;
  }

  private async chooserData(): Promise<ChooserData> {
    const data = childNamed(childNamed(this.parameter.node, 'block'), 'data');
    return evaluateArguments(childrenNamed(data, 'item'));
  }

  private async selectConfig(): Promise<UiConfig> {
    const { type, defaultValue } = this.parameter;
    if (!type.endsWith('select')) return {};
    const needsCaption = type === 'select' && defaultValue === '';
    return { options: await this.options(), ...(needsCaption && { caption: __('Not set') }) };
  }

  private async options(): Promise<Option[]> {
    const { options, sourceModel } = this.parameter;
    if (!sourceModel) return options.map(({ value, label }) => ({ value, label: __(label) }));

    const [className = '', method = 'toOptionArray'] = sourceModel.split('::');
    return (await this.instanceOf<SourceModel>(className)[method]?.()) ?? [];
  }

  private instanceOf<T>(className: string): T {
    const { runtime, area } = currentContext();
    return runtime.container(area).getNamed<T>(className, this.parameter.node);
  }
}
