import Select, { type Select as SelectType } from 'Cerise_Ui/js/form/element/select';

interface Resource {
  value: string;
  label: string;
  ancestors: string[];
}

interface ResourceTree extends SelectType {
  resources(): Resource[];
  /** One list for each resource at the top of the tree: itself and all below it. */
  branches(): Resource[][];
}

/** Ticking a resource ticks what is above and below it. Unticking takes what is below it too. */
export default Select.extend<ResourceTree>({
  defaults: { elementTmpl: 'Cerise_User/resource-tree', multiple: true },

  resources() {
    return this.options() as unknown as Resource[];
  },

  branches() {
    const tops = this.resources().filter(({ ancestors }) => ancestors.length === 0);
    return tops.map((top) => [
      top,
      ...this.resources().filter(({ ancestors }) => ancestors[0] === top.value),
    ]);
  },

  choose(option) {
    const { value, ancestors } = option as unknown as Resource;
    const isTicking = !this.isSelected(value);
    const isChosen = (resource: Resource): boolean => {
      if (resource.value === value || resource.ancestors.includes(value)) return isTicking;
      return this.isSelected(resource.value) || (isTicking && ancestors.includes(resource.value));
    };
    this.value(
      this.resources()
        .filter(isChosen)
        .map((resource) => resource.value),
    );
    this.userChanges();
  },
});
