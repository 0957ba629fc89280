import actions, { type ComponentAction } from 'Cerise_Ui/js/form/actions';

/** Makes a button of the page call methods of UI components. @api */
export default function buttonAdapter(config: { actions?: ComponentAction[] }, element: HTMLElement): void {
  element.dataset['formRole'] = 'actions';
  element.addEventListener('click', () => actions.run(config.actions ?? []));
}
