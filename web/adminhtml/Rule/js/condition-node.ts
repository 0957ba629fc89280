import ko, { type Observable, type ObservableArray } from 'knockout';
import $t from 'mage/translate';

const COMBINE = 'combine';

interface Option {
  value: string;
  label: string;
}

export interface OfferedField {
  type: string;
  attribute: string;
  label: string;
  group: string;
  input: 'text' | 'number' | 'date' | 'choice' | 'flag';
  operators: string[];
  options?: Option[];
  nested?: OfferedField[];
}

export interface Condition {
  type: string;
  attribute?: string;
  operator?: string;
  value?: string;
  aggregator?: string;
  conditions?: Condition[];
}

export const EMPTY_GROUP: Condition = { type: COMBINE, aggregator: 'all', value: '1', conditions: [] };

function operatorLabel(operator: string, input: OfferedField['input']): string {
  const isDate = input === 'date';
  const labels: Record<string, string> = {
    '==': $t('is'),
    '!=': $t('is not'),
    '>=': isDate ? $t('is on or after') : $t('is at least'),
    '>': isDate ? $t('is after') : $t('is more than'),
    '<=': isDate ? $t('is on or before') : $t('is at most'),
    '<': isDate ? $t('is before') : $t('is less than'),
    '{}': $t('contains'),
    '!{}': $t('does not contain'),
    '()': $t('is one of'),
    '!()': $t('is not one of'),
  };
  return labels[operator] ?? operator;
}

/** One row of the editor, with the rows below it. */
export default class ConditionNode {
  readonly isGroup: boolean;
  /** Unset for a group, and for a condition about something that is gone. */
  readonly field: OfferedField | undefined;
  /** What may be added below it. */
  readonly offered: OfferedField[] | undefined;
  readonly operator: Observable<string>;
  readonly value: Observable<string>;
  readonly aggregator: Observable<string>;
  readonly children: ObservableArray<ConditionNode>;
  isFresh = false;

  constructor(
    private readonly stored: Condition,
    fields: OfferedField[],
    readonly parent?: ConditionNode,
  ) {
    this.isGroup = stored.type === COMBINE;
    this.field = fields.find(({ type, attribute }) => type === stored.type && attribute === stored.attribute);
    this.offered = this.isGroup ? fields : this.field?.nested;
    this.operator = ko.observable(stored.operator ?? this.field?.operators[0] ?? '==');
    this.value = ko.observable(stored.value ?? (this.isGroup || this.field?.input === 'flag' ? '1' : ''));
    this.aggregator = ko.observable(stored.aggregator ?? 'all');
    const below = (stored.conditions ?? []).map(
      (child) => new ConditionNode(child, this.offered ?? [], this),
    );
    this.children = ko.observableArray(below);
  }

  getLabel(): string {
    if (this.isGroup) return $t('Group of conditions');
    return this.field?.label ?? $t('"%1" no longer exists', this.stored.attribute ?? this.stored.type);
  }

  getOperators(): Option[] {
    const { operators = [], input = 'text' } = this.field ?? {};
    return operators.map((value) => ({ value, label: operatorLabel(value, input) }));
  }

  getAnswers(): Option[] {
    const yesNo = [
      { value: '1', label: $t('Yes') },
      { value: '0', label: $t('No') },
    ];
    return this.field?.options ?? yesNo;
  }

  getChosen(): Option[] {
    const values = this.value().split(',').filter(Boolean);
    const known = new Map(this.getAnswers().map((option) => [option.value, option]));
    return values.map((value) => known.get(value) ?? { value, label: $t('Deleted (%1)', value) });
  }

  getUnchosen(): Option[] {
    const chosen = this.value().split(',');
    return this.getAnswers().filter(({ value }) => !chosen.includes(value));
  }

  choose(select: HTMLSelectElement): void {
    const { value } = select;
    select.value = '';
    if (value) this.value([this.value(), value].filter(Boolean).join(','));
  }

  unchoose(option: Option, button: HTMLElement): void {
    button.closest('.rule-line')?.querySelector<HTMLElement>('.rule-picker')?.focus();
    const kept = this.getChosen().filter(({ value }) => value !== option.value);
    this.value(kept.map(({ value }) => value).join(','));
  }

  getMenu(): { label: string; options: Option[] }[] {
    const groups = new Map<string, Option[]>();
    this.offered?.forEach(({ group, label }, index) => {
      groups.set(group, [...(groups.get(group) ?? []), { value: String(index), label }]);
    });
    groups.set($t('Combine'), [{ value: COMBINE, label: $t('Group of conditions') }]);
    return [...groups].map(([label, options]) => ({ label, options }));
  }

  add(select: HTMLSelectElement): void {
    if (!select.value) return;
    const field = this.offered?.[Number(select.value)];
    select.value = '';
    const condition = field ? { type: field.type, attribute: field.attribute } : EMPTY_GROUP;
    const child = new ConditionNode(condition, this.offered ?? [], this);
    this.children.push(Object.assign(child, { isFresh: true }));
  }

  remove(button: HTMLElement): void {
    button.closest('.rule-children')?.querySelector<HTMLElement>(':scope > .rule-add')?.focus();
    this.parent?.children.remove(this);
  }

  toCondition(): Condition {
    if (!this.isGroup && !this.field) return this.stored;
    const { type, attribute } = this.stored;
    const conditions = this.children().map((child) => child.toCondition());
    return {
      type,
      ...(this.field && { attribute, operator: this.operator() }),
      value: this.value().trim(),
      ...(this.offered && { aggregator: this.aggregator(), conditions }),
    };
  }
}
