/** @api */
export type DirectiveParameters = Readonly<Record<string, string>>;

/** What `{{name …}}` stands for. Add one to the `directives` of `Cerise\Widget\Model\ContentRenderer`. @api */
export interface Directive {
  /** Text is escaped, and may stand in an attribute. HTML is printed as it is, and only between tags. */
  readonly gives: 'text' | 'html';
  render(parameters: DirectiveParameters): string | Promise<string>;
}

/** Renders what a merchant wrote in the content editor. Never give it a shopper's or an imported text. @api */
export abstract class Content {
  /**
   * Safe HTML with the directives filled in. Their results are not searched for further directives.
   * @param owner Names the record, such as `post 5`. Content that includes itself prints nothing the second time.
   */
  abstract render(html: string, owner: string): Promise<string>;
}
