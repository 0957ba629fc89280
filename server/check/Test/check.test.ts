import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { createProject, runCerise } from '#testing/server';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

// The extension is not installed: it lies in a folder that the project does not look in.
const project = createProject({
  'extensions/Acme/Off/etc/module.xml': '<config><module name="Acme_Off" disabled="true"/></config>',
  'extensions/Acme/Off/view/frontend/layout/default.xml':
    '<page><body><block name="off.block"/></body></page>',
  'draft/etc/module.xml': '<config><module name="Acme_Draft"/></config>',
  'draft/etc/adminhtml/menu.xml': `<config><menu>
    <add id="Acme_Draft::go" title="Go" module="Acme_Draft" resource="Magento_Backend::content"/></menu></config>`,
  'draft/etc/event.xml': '<config/>',
  'draft/etc/routes.xml': '<config/>',
  'draft/etc/units.xml': '<units>\n<unit/>\n</units>',
  'draft/etc/units.xsd': `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="units"><xs:complexType>
    <xs:sequence><xs:element name="unit"><xs:complexType><xs:attribute name="id" use="required"/></xs:complexType></xs:element>
    </xs:sequence></xs:complexType></xs:element></xs:schema>`,
  'draft/etc/di.xml': `<config ${XSI}>
    <preference for="Cerise\\Store\\Api\\Storez" type="Acme\\Draft\\Model\\Thing"/>
    <type name="Acme\\Draft\\Model\\Thing">
      <arguments><argument name="limt" xsi:type="number">3</argument></arguments>
      <plugin name="one" type="Acme\\Draft\\Plugin\\Watch"/>
      <plugin name="two" sortorder="1"/>
    </type>
    <type name="Acme\\Off\\Model\\Anything"/>
  </config>`,
  'draft/etc/crontab.xml': `<config><group id="default">
    <job name="x" instance="Acme\\Draft\\Model\\Thing" method="exec">
      <schedule>61 * * * *</schedule></job></group></config>`,
  'draft/Model/Thing.ts': `import { argument } from 'cerise-commerce/framework/di';
    export default class Thing { static inject = { limit: argument(1) }; execute() {} }`,
  'draft/Plugin/Watch.ts': 'export default class Watch { afterExecut() {} }',
  'draft/Controller/Adminhtml/Thing/Index.ts': `import { Controller } from 'cerise-commerce/framework/http';
    export default class Index extends Controller {
      static resource = 'Magento_Backend::admni';
    }`,
  'draft/view/frontend/templates/note.tsx': 'export default () => null;',
  'draft/view/frontend/layout/theme_noroute_indx.xml': '<page/>',
  'draft/view/frontend/layout/default.xml': `<page ${XSI}><body>
    <referenceContainer name="contnet"/>
    <move element="page.main.titel" destination="content"/>
    <referenceContainer name="content">
      <block name="a" template="Acme_Draft::nots.phtml"/>
      <block name="b" before="page.main.title"/>
      <block name="c" class="Acme\\Draft\\Model\\Thing"/>
      <block name="d"><arguments><argument name="x" xsi:type="strnig"/></arguments></block>
      <block name="e"><arguments><argument name="jsLayout" xsi:type="array">
        <item name="component" xsi:type="string">uiComponnet</item>
      </argument></arguments></block>
    </referenceContainer>
    <referenceBlock name="off.block" template="Acme_Off::anything"/>
    <referenceContainer name="sidebar.main"/>
    <referenceBlock name="catalog.compare.sidebar" remove="true"/>
    <move element="wishlist_sidebar" destination="content"/>
    <block name="f" class="Magento\\Theme\\Block\\Html\\Weekdays" after="sale.reorder.sidebar"/>
  </body></page>`,
  'draft/view/frontend/requirejs-config.js': `var config = { config: { mixins: {
    'Magento_Ui/js/core/apq': { 'Acme_Draft/js/mixin': true } } } };`,
  'draft/view/frontend/web/js/mixin.js':
    'define([], function () { return function (target) { return target; }; });',
});
afterAll(() => rmSync(project, { recursive: true }));

it('prints every mistake of an uninstalled extension with file, line and the nearest valid name', async () => {
  const { exitCode, stdout } = await runCerise(['check', join(project, 'draft')], {
    CERISE_PROJECT_DIR: project,
  });
  expect(stdout).toMatchInlineSnapshot(`
    "draft/Controller/Adminhtml/Thing/Index.ts:3: No acl.xml declares "Cerise_Backend::admni". Did you mean "Cerise_Backend::admin"?
    draft/etc/adminhtml/menu.xml:2: The title "Go" must have at least 3 characters.
    draft/etc/crontab.xml:2: Acme\\Draft\\Model\\Thing has no method "exec".
    draft/etc/crontab.xml:3: "61 * * * *" is not a cron expression: Invalid value for minute: 61
    draft/etc/di.xml:2: There is no class or virtual type "Cerise\\Store\\Api\\Storez". Did you mean "Cerise\\Store\\Api\\Stores"?
    draft/etc/di.xml:4: Acme\\Draft\\Model\\Thing has no argument "limt". Did you mean "limit"?
    draft/etc/di.xml:5: The plugin has a hook after "execut", but Acme\\Draft\\Model\\Thing has no such method. Did you mean "execute"?
    draft/etc/di.xml:6: <plugin> has no attribute "sortorder". Did you mean "sortOrder"?
    draft/etc/event.xml:1: There is no event.xsd, so this is no known kind of file. Did you mean "events"?
    draft/etc/routes.xml:1: Nothing reads routes.xml here. It belongs at etc/frontend/routes.xml or etc/adminhtml/routes.xml.
    draft/etc/units.xml:2: <unit> needs the attribute "id".
    draft/view/frontend/layout/default.xml:2: No layout declares a block or container "contnet". Did you mean "content"?
    draft/view/frontend/layout/default.xml:3: No layout declares a block or container "page.main.titel". Did you mean "page.main.title"?
    draft/view/frontend/layout/default.xml:5: There is no template "Acme_Draft::nots". Did you mean "Acme_Draft::note"?
    draft/view/frontend/layout/default.xml:6: "page.main.title" has another parent, so nothing can be placed next to it here.
    draft/view/frontend/layout/default.xml:7: Acme\\Draft\\Model\\Thing does not extend Block.
    draft/view/frontend/layout/default.xml:8: There is no xsi:type "strnig". Did you mean "string"?
    draft/view/frontend/layout/default.xml:10: There is no AMD module "uiComponnet". Did you mean "uiComponent"?
    draft/view/frontend/layout/default.xml:16: Magento's block "wishlist_sidebar" has no counterpart, so this would have no effect.
    draft/view/frontend/layout/default.xml:17: There is no class or virtual type "Cerise\\Theme\\Block\\Html\\Weekdays".
    draft/view/frontend/layout/theme_noroute_indx.xml:1: No page has the handle "theme_noroute_indx". Did you mean "theme_noroute_index"?
    draft/view/frontend/requirejs-config.js:2: The mixin target "Magento_Ui/js/core/apq" names no AMD module. Did you mean "Cerise_Ui/js/core/app"?
    "
  `);
  expect(exitCode).toBe(1);
});

it('prints nothing for a stock install', async () => {
  expect(await runCerise(['check'])).toEqual({ exitCode: 0, stdout: '', stderr: '' });
});
