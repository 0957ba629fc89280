import Select, { type Select as SelectType } from 'Cerise_Ui/js/form/element/select';

/** Publishes under `traits` which other fields the chosen input type needs. */
export interface InputType extends SelectType {
  hasSourceModel: boolean;
  isPrice: boolean;
  publish(): void;
}

const WITH_OPTIONS = ['select', 'multiselect', 'swatch_visual', 'swatch_text'];

export default Select.extend<InputType>({
  initialize() {
    this._super();
    this.publish();
    this.value.subscribe(() => this.publish());
    return this;
  },

  publish() {
    const input = String(this.value());
    const hasOptions = WITH_OPTIONS.includes(input) && !this.hasSourceModel;
    const traits = {
      hasOptions,
      canSearch: hasOptions || ['text', 'textarea', 'texteditor', 'boolean'].includes(input),
      canFilter: hasOptions || input === 'boolean' || Boolean(this.isPrice),
      canSort: !['multiselect', 'textarea', 'texteditor', 'media_image'].includes(input),
      isVisualSwatch: input === 'swatch_visual',
      isTextSwatch: input === 'swatch_text',
      isFlag: input === 'boolean',
      hasDefaultText: ![...WITH_OPTIONS, 'boolean', 'media_image'].includes(input),
    };
    for (const [name, isOn] of Object.entries(traits)) this.source?.set(`traits.${name}`, isOn);
  },
});
