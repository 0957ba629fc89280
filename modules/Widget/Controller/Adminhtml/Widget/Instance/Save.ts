import { z } from 'zod';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { __ } from '#framework/i18n';
import { noteChange } from '#modules/Backend/Api/changes';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { checkedStoreIds, submittedStoreIds } from '../../../../Api/storeViews';
import { getInstance, saveInstance } from '../../../../Model/instances';
import Places from '../../../../Model/Places';
import type { WidgetType } from '../../../../Model/widgetTypes';
import { entityPrefix } from '../../../../Ui/InstanceForm';
import { submittedWidget } from '../../../../Ui/widgetFields';

const SUBMITTED = z.object({
  title: z.string().trim(),
  isActive: z.boolean().default(true),
  storeIds: submittedStoreIds,
  container: z.string(),
  sortOrder: z.coerce.number().pipe(z.int32()).default(0),
  pageTypes: z.array(z.string()).default([]),
  entities: z.record(z.string(), z.array(z.coerce.number().int().positive())).default({}),
});

function refuseUnsuited(widget: WidgetType, template: string | undefined, container: string): void {
  if (widget.containers.size === 0) return;
  const suited = widget.containers.get(container);
  if (!suited) throw new FieldError('container', 'This type of widget cannot go in this position.');

  const options = widget.parameters.find(({ name }) => name === 'template')?.options ?? [];
  const chosen = options.find(({ value }) => value === template);
  if (chosen && suited.length > 0 && !suited.includes(chosen.name)) {
    throw new FieldError('container', 'The template "%1" cannot go in this position.', __(chosen.label));
  }
}

export default class Save extends SaveController {
  static override resource = 'Cerise_Widget::widget_instance';
  static inject = { places: Places };
  declare protected readonly deps: Deps<typeof Save>;
  protected readonly form = 'widget_instance_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const submitted = parseFields(SUBMITTED, data);
    const { pageTypes: _pageTypes, entities: _entities, ...fields } = submitted;
    const { type, ...widget } = await submittedWidget(data);
    refuseUnsuited(type, widget.parameters['template'], fields.container);

    const storeIds = await checkedStoreIds(fields.storeIds);
    const after = { ...fields, ...widget, storeIds, handles: await this.handlesOf(submitted) };
    const before = id === undefined ? undefined : await getInstance(id);
    const savedId = await saveInstance(after, before);
    await noteChange({ entity: 'widget', id: savedId, label: after.title, before, after });
    return savedId;
  }

  private async handlesOf({ pageTypes, entities, container }: z.output<typeof SUBMITTED>): Promise<string[]> {
    const { places } = this.deps;
    const chosen = Object.entries(entities).filter(([, ids]) => ids.length > 0);
    const used = [...pageTypes, ...chosen.map(([pageType]) => pageType)];
    if (used.length === 0) throw new FieldError('pageTypes', 'Choose the pages that show this widget.');

    for (const pageType of used) {
      const option = places.pageTypes().find(({ value }) => value === pageType);
      if (!option) throw new FieldError('pageTypes', 'There is no page type "%1".', pageType);
      if (!(await places.containersOf(pageType)).has(container)) {
        throw new FieldError('container', 'This position does not exist on "%1".', option.label);
      }
    }
    return [...pageTypes, ...chosen.flatMap(([type, ids]) => ids.map((id) => entityPrefix(type) + id))];
  }
}
