import { query, queryOne, sql } from '#framework/db';
import { FieldError } from '#framework/error';
import { Controller } from '#framework/http';
import { page } from '#framework/layout';
import type { Registry } from '#framework/module';
import { metaNode } from '#framework/ui-component';
import { withModule } from '#testing/withModule';
import { DeleteController } from '../Api/DeleteController';
import { FormDataProvider, type FormRecord } from '../Api/FormDataProvider';
import { SaveController } from '../Api/SaveController';

const RESOURCE = 'Acme_Cards::cards';
const REQUIRED = '<validation><rule name="required-entry">true</rule></validation>';
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** Lets a test act in the middle of a save. */
export const hooks = { beforeWrite: async () => {} };

class Provider extends FormDataProvider {
  protected async load(id: number) {
    return (await queryOne<any>(sql`SELECT content FROM card WHERE id = ${id}`))?.content;
  }

  protected defaults() {
    return { title: 'Untitled' };
  }

  getMeta() {
    if (this.params.store !== '2') return {};
    const inherited = metaNode({ service: { template: '' }, disabled: true });
    return { general: metaNode({}, { title: inherited }) };
  }
}

class Save extends SaveController {
  static resource = RESOURCE;
  protected readonly form = 'card_form';

  protected async save({ version: _version, ...content }: FormRecord, id: number | undefined) {
    await hooks.beforeWrite();
    const [row] = await query<any>(sql`
      INSERT INTO card VALUES (coalesce(${id}, nextval('card_id_seq')), ${JSON.stringify(content)})
      ON CONFLICT (id) DO UPDATE SET content = excluded.content RETURNING id`);
    if (content.title === 'Taken') throw new FieldError('title', 'This title is in use.');
    return row.id;
  }
}

class Delete extends DeleteController {
  static resource = RESOURCE;

  protected async delete(id: number) {
    await query(sql`DELETE FROM card WHERE id = ${id}`);
  }
}

class Edit extends Controller {
  static resource = RESOURCE;
  execute = () => page();
}

class MultipleOf {
  readonly message = 'Please enter a multiple of %1.';
  isValid = (value: unknown, parameter: unknown) => Number(value ?? 0) % Number(parameter) === 0;
}

const FORM = `<form>
  <settings><buttons>
    <button name="delete" class="Cerise\\UiForm\\Api\\Button\\Delete"/>
  </buttons></settings>
  <dataSource name="card_source">
    <aclResource>${RESOURCE}</aclResource>
    <dataProvider name="card_source" class="Acme\\Cards\\Provider"/>
  </dataSource>
  <fieldset name="general">
    <field name="title" formElement="input"><settings><label>Title</label>${REQUIRED}</settings></field>
    <field name="price" formElement="price"><settings><label>Price</label></settings></field>
    <field name="tags" formElement="multiselect"/>
    <field name="paper" formElement="select"><formElements><select><settings><options>
      <option name="0"><value>1</value><label>Matt</label></option>
    </options></settings></select></formElements></field>
    <field name="is_gift" formElement="checkbox"><settings><switcherConfig>
      <enabled>true</enabled>
      <rules><rule name="0"><value>1</value><actions>
        <action name="0"><target>\${ $.parentName }.gift</target><callback>show</callback></action>
      </actions></rule></rules>
    </switcherConfig></settings></field>
    <fieldset name="gift">
      <settings><visible>false</visible><dataScope>gift</dataScope></settings>
      <field name="wish" formElement="input"><settings>${REQUIRED}</settings></field>
    </fieldset>
    <field name="linked" formElement="email">
      <settings>${REQUIRED}<imports><link name="visible">index = is_gift:checked</link></imports></settings>
    </field>
    <field name="off" formElement="input">
      <settings>${REQUIRED}<componentDisabled>true</componentDisabled></settings>
    </field>
    <dynamicRows name="lines">
      <settings><dataScope>lines</dataScope><deleteValue>true</deleteValue></settings>
      <container name="record"><field name="text" formElement="input"><settings>${REQUIRED}</settings></field></container>
    </dynamicRows>
  </fieldset>
</form>`;

/** A module with a form, and a second one that adds a field and a rule to it. */
export function withCards(built: Registry): Registry {
  const cards = withModule(built, 'Acme_Cards', {
    'etc/adminhtml/routes.xml': `<config><router id="admin">
      <route id="cards" frontName="cards"><module name="Acme_Cards"/></route></router></config>`,
    'view/adminhtml/ui_component/card_form.xml': FORM,
    'view/adminhtml/layout/cards_card_edit.xml': `<page><body><referenceContainer name="content">
      <uiComponent name="card_form"/></referenceContainer></body></page>`,
    'Provider.ts': Provider,
    'Controller/Adminhtml/Card/Edit.ts': Edit,
    'Controller/Adminhtml/Card/Save.ts': Save,
    'Controller/Adminhtml/Card/Delete.ts': Delete,
  });
  return withModule(cards, 'Acme_Packs', {
    'view/adminhtml/ui_component/card_form.xml': `<form><fieldset name="general">
      <field name="pack" formElement="number">
        <settings><validation><rule name="multiple-of">6</rule></validation></settings>
      </field></fieldset></form>`,
    'etc/di.xml': `<config ${XSI}><type name="Cerise\\UiForm\\Model\\ValidationRules"><arguments>
      <argument name="rules" xsi:type="array">
        <item name="multiple-of" xsi:type="object">Acme\\Packs\\MultipleOf</item>
      </argument></arguments></type></config>`,
    'MultipleOf.ts': MultipleOf,
  });
}
