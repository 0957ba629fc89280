import _ from 'underscore';

type Render = (data?: object) => string;

function sourceOf(template: string): string {
  try {
    return document.querySelector(template)?.innerHTML ?? template;
  } catch {
    return template;
  }
}

/** An underscore template from its text, or from the selector of an element that holds it. @api */
export default function mageTemplate(template: string): Render;
export default function mageTemplate(template: string, data: object): string;
export default function mageTemplate(template: string, data?: object): Render | string {
  const render = _.template(sourceOf(template));
  return data === undefined ? render : render(data);
}
