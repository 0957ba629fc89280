import ko, { type Observable } from 'knockout';
import Abstract, { type Field } from 'Cerise_Ui/js/form/element/abstract';
import ConditionNode, { EMPTY_GROUP, type Condition, type OfferedField } from './condition-node';

/** Edits a tree of conditions. Its value is that tree as JSON text, or empty for none. @api */
export interface Conditions extends Field<string> {
  fieldsJson: string;
  emptyText: string;
  tree: Observable<ConditionNode>;
  readTree(): ConditionNode;
  focusFresh(elements: Node[], node: ConditionNode): void;
}

function textOf(tree: ConditionNode): string {
  return JSON.stringify(tree.toCondition());
}

export default Abstract.extend<Conditions>({
  defaults: { elementTmpl: 'Cerise_Rule/conditions', fieldsJson: '[]', emptyText: '' },

  initialize() {
    this._super();
    this.tree = ko.observable(this.readTree());
    const edited = ko.pureComputed(() => textOf(this.tree()));
    let isLoading = false;
    edited.subscribe((text) => isLoading || this.value(text));
    this.value.subscribe((text) => {
      if (text === edited()) return;
      isLoading = true;
      this.tree(this.readTree());
      isLoading = false;
    });
    return this;
  },

  readTree() {
    const stored = JSON.parse(String(this.value() || JSON.stringify(EMPTY_GROUP))) as Condition;
    const root = stored.type === EMPTY_GROUP.type ? stored : { ...EMPTY_GROUP, conditions: [stored] };
    return new ConditionNode(root, JSON.parse(this.fieldsJson) as OfferedField[]);
  },

  focusFresh(elements, node) {
    if (!node.isFresh) return;
    const row = elements.find((element) => element instanceof HTMLElement);
    row?.querySelector<HTMLElement>('select, input')?.focus();
  },
});
