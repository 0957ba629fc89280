import $t from 'mage/translate';
import Abstract, { type Field } from 'Cerise_Ui/js/form/element/abstract';
import sortable from 'Cerise_Ui/js/form/sortable';

interface Group {
  name: string;
  attributeCodes: string[];
}

interface Attribute {
  code: string;
  label: string;
  isSystem: boolean;
}

/** The groups of an attribute set. A group's index of -1 stands for the attributes that are not in the set. */
export interface SetGroups extends Field<Group[]> {
  attributes: Attribute[];
  /** The group that attributes are added to. */
  targetIndex: number;

  getGroups(): Group[];
  attributesOf(group: Group): Attribute[];
  getUnassigned(): Attribute[];
  canRemove(group: Group): boolean;
  addGroup(): void;
  renameGroup(group: Group, event: Event): void;
  removeGroup(group: Group): void;
  moveGroup(from: number, to: number): void;
  onGroupKey(index: number, event: KeyboardEvent): boolean;
  place(code: string, groupIndex: number, position?: number): void;
  onAttributeKey(code: string, event: KeyboardEvent): boolean;
  onGroupsRendered(list: HTMLElement): void;
  onAttributesRendered(list: HTMLElement): Promise<void>;
}

export default Abstract.extend<SetGroups>({
  defaults: { elementTmpl: 'Cerise_Catalog/set/groups', attributes: [], targetIndex: 0 },

  normalizeData(value) {
    return Object.values(value || []) as Group[];
  },

  getGroups() {
    return this.value() as Group[];
  },

  attributesOf({ attributeCodes }) {
    return attributeCodes.flatMap((code) => this.attributes.filter((attribute) => attribute.code === code));
  },

  getUnassigned() {
    const assigned = this.getGroups().flatMap(({ attributeCodes }) => attributeCodes);
    return this.attributes.filter(({ code }) => !assigned.includes(code));
  },

  canRemove(group) {
    return !this.attributesOf(group).some(({ isSystem }) => isSystem);
  },

  addGroup() {
    this.targetIndex = this.getGroups().length;
    this.value([...this.getGroups(), { name: $t('Group %1', this.targetIndex + 1), attributeCodes: [] }]);
    (document.getElementById(`${this.uid}-name-${this.targetIndex}`) as HTMLInputElement | null)?.select();
  },

  renameGroup(group, { target }) {
    // Changed in place, as a new group would be drawn again and lose the focus.
    group.name = (target as HTMLInputElement).value;
    this.value([...this.getGroups()]);
  },

  removeGroup(group) {
    this.targetIndex = 0;
    this.value(this.getGroups().filter((other) => other !== group));
  },

  moveGroup(from, to) {
    const groups = [...this.getGroups()];
    if (to < 0 || to >= groups.length) return;
    groups.splice(to, 0, ...groups.splice(from, 1));
    this.value(groups);
    document.getElementById(`${this.uid}-group-${to}`)?.focus();
  },

  onGroupKey(index, event) {
    const step = sortable.stepOf(event);
    if (step) this.moveGroup(index, index + step);
    return !step;
  },

  place(code, groupIndex, position = Infinity) {
    const groups = this.getGroups().map((group, index) => {
      const attributeCodes = group.attributeCodes.filter((other) => other !== code);
      if (index === groupIndex) attributeCodes.splice(position, 0, code);
      return { ...group, attributeCodes };
    });
    this.value(groups);
    document.getElementById(`${this.uid}-attribute-${code}`)?.focus();
  },

  onAttributeKey(code, event) {
    const step = sortable.stepOf(event);
    if (!step) return true;
    const index = this.getGroups().findIndex(({ attributeCodes }) => attributeCodes.includes(code));
    const codes = this.getGroups()[index]?.attributeCodes ?? [];
    const position = codes.indexOf(code) + step;
    if (position >= 0 && position < codes.length) this.place(code, index, position);
    else if (this.getGroups()[index + step]) this.place(code, index + step, step > 0 ? 0 : Infinity);
    return false;
  },

  onGroupsRendered(list) {
    void sortable.enableDragging(list, (from, to) => this.moveGroup(from, to));
  },

  async onAttributesRendered(list) {
    const { default: Sortable } = await import('sortablejs');
    const isInSet = (element: HTMLElement): boolean => element.dataset['group'] !== '-1';
    let successor: ChildNode | null = null;
    Sortable.create(list, {
      group: { name: this.uid, put: (to, _from, item) => isInSet(to.el) || !item.dataset['system'] },
      animation: 150,
      handle: '.catalog-handle',
      forceFallback: true,
      onChoose: ({ item }) => (successor = item.nextSibling),
      onEnd: ({ item, to, newDraggableIndex }) => {
        // Knockout owns these elements, so the drag is undone here and repeated in the data.
        list.insertBefore(item, successor);
        this.place(item.dataset['code'] ?? '', Number(to.dataset['group']), newDraggableIndex);
      },
    });
  },
});
