import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { writeDirective } from '../../../Model/directives';
import { submittedWidget } from '../../../Ui/widgetFields';

/** Turns the editor's dialog into a directive, which it answers as the record's id. */
export default class BuildWidget extends SaveController<string> {
  static override resource = 'Cerise_Backend::content';
  static isLogged = false;
  protected readonly form = 'widget_insert_form';

  protected async save(data: FormRecord): Promise<string> {
    const { type, parameters } = await submittedWidget(data);
    return writeDirective('widget', { type: type.className, ...parameters });
  }
}
