/** @api */
export interface EditorButton {
  label: string;
  /** The name of one of HugeRTE's icons. Without one the label shows. */
  icon?: string;
  /** Gives the HTML to put in place of the selection, or nothing. */
  run(selectedHtml: string): string | undefined | Promise<string | undefined>;
}

/** More buttons for the editor's toolbar, by name. A mixin adds to them. @api */
export default {} as Record<string, EditorButton>;
