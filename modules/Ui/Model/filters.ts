import { DateTime } from 'luxon';
import { escapeLike } from '#framework/db';
import { UserError } from '#framework/error';
import { currentTimeZone } from '#framework/i18n';
import { everyNode, isRecord, type UiNode } from '#framework/ui-component';
import type { Filter } from '#framework/webapi';
import { labelOf } from './columns';

const MODIFIER_CONDITIONS = ['eq', 'neq', 'in', 'nin', 'null', 'notnull'];

/** One control of the filter panel. */
interface FilterField {
  field: string;
  label: string;
  type: string;
  conditionType?: string;
  options?: unknown;
  /** False for a day without a time, which no time zone moves. */
  isZoned: boolean;
}

/** The filters of columns, and those declared inside `<filters>`, which win. */
export function filterFields(root: UiNode): FilterField[] {
  const fields = new Map<string, FilterField>();
  const nodes = everyNode(root).filter((node) => node.config['filter']);
  for (const node of [...nodes.filter(isColumn), ...nodes.filter((other) => !isColumn(other))]) {
    const { filter, dataScope, options, timezone } = node.config;
    const { filterType, conditionType } = isRecord(filter)
      ? filter
      : { filterType: filter, conditionType: undefined };
    const field = isColumn(node) ? node.name : String(dataScope ?? node.name);
    fields.set(field, {
      field,
      label: labelOf(node),
      type: String(filterType),
      conditionType: conditionType as string | undefined,
      options,
      isZoned: timezone !== false,
    });
  }
  return [...fields.values()];
}

function isColumn(node: UiNode): boolean {
  return node.tag === 'column';
}

function textOf(value: unknown, label: string): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'object') throw new UserError('The filter "%1" takes one value.', label);
  return String(value).trim();
}

function listOf(value: unknown, label: string): string[] {
  const values: unknown[] = typeof value === 'object' && value !== null ? Object.values(value) : [value];
  return values.map((entry) => textOf(entry, label)).filter((entry) => entry !== '');
}

/** The moment at which a day starts in the shop's time zone, `daysLater` days on. */
function startOfDay(day: string, { label, isZoned }: FilterField, daysLater: number): string {
  const start = DateTime.fromFormat(day, 'yyyy-MM-dd', { zone: currentTimeZone() });
  if (!start.isValid) throw new UserError('"%1" is not a date, as "%2" needs.', day, label);
  const moment = start.plus({ days: daysLater }).startOf('day');
  return isZoned ? moment.toUTC().toISO() : moment.toISODate();
}

function rangeFilters(control: FilterField, range: unknown): Filter[] {
  const { field, label, type } = control;
  if (!isRecord(range)) throw new UserError('The filter "%1" takes "from" and "to".', label);
  const from = textOf(range['from'], label);
  const to = textOf(range['to'], label);
  const isDate = type === 'dateRange';
  const filters: Filter[] = [];
  if (from) {
    filters.push({ field, conditionType: 'gteq', value: isDate ? startOfDay(from, control, 0) : from });
  }
  if (to && isDate) filters.push({ field, conditionType: 'lt', value: startOfDay(to, control, 1) });
  if (to && !isDate) filters.push({ field, conditionType: 'lteq', value: to });
  return filters;
}

function filtersOf(control: FilterField, value: unknown): Filter[] {
  const { field, label, type, conditionType } = control;
  if (value === '') return [];
  if (type.endsWith('Range')) return rangeFilters(control, value);
  if (type === 'select') {
    const values = listOf(value, label);
    if (values.length > 1) return [{ field, conditionType: 'in', value: values }];
    return values.map((only) => ({ field, conditionType: conditionType ?? 'eq', value: only }));
  }
  const text = textOf(value, label);
  if (text === '') return [];
  if (conditionType && conditionType !== 'like') return [{ field, conditionType, value: text }];
  return [{ field, conditionType: 'like', value: `%${escapeLike(text)}%` }];
}

/** Reads `filters`. An unknown one is refused, since ignoring it would widen a mass action. */
export function requestedFilters(root: UiNode, requested: unknown): Filter[] {
  const controls = filterFields(root);
  const { placeholder: _placeholder, ...values } = isRecord(requested) ? requested : {};
  return Object.entries(values).flatMap(([field, value]) => {
    const control = controls.find((candidate) => candidate.field === field);
    if (!control) throw new UserError('This list has no filter "%1".', field);
    return filtersOf(control, value);
  });
}

/** Reads `filters_modifier`, by which a form hides the rows that it already holds. */
export function modifierFilters(requested: unknown): Filter[] {
  return Object.entries(isRecord(requested) ? requested : {}).map(([field, modifier]) => {
    const { condition_type, value } = isRecord(modifier) ? modifier : ({} as Record<string, unknown>);
    const conditionType = textOf(condition_type, field);
    if (!MODIFIER_CONDITIONS.includes(conditionType)) {
      throw new UserError('There is no condition type "%1".', conditionType);
    }
    return {
      field,
      conditionType,
      value: conditionType.endsWith('in') ? listOf(value, field) : textOf(value, field),
    };
  });
}
