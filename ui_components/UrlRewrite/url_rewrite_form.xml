<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="url_rewrite_form_data_source">
    <settings>
      <submitUrl path="adminhtml/url_rewrite/save"/>
    </settings>
    <aclResource>Cerise_UrlRewrite::urlrewrite</aclResource>
    <dataProvider name="url_rewrite_form_data_source" class="Cerise\UrlRewrite\Ui\RewriteForm"/>
  </dataSource>
  <fieldset name="general">
    <settings>
      <label translate="true">URL rewrite</label>
    </settings>
    <field name="storeId" formElement="select">
      <settings>
        <label translate="true">Store view</label>
        <options class="Cerise\Store\Api\Source\StoreViews"/>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="requestPath" formElement="input">
      <settings>
        <label translate="true">Request path</label>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
        <notice translate="true">The address that shoppers ask for, such as summer-sale.</notice>
      </settings>
    </field>
    <field name="targetPath" formElement="input">
      <settings>
        <label translate="true">Target path</label>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
        <notice translate="true">Such as women/dresses.html. A redirect may also lead to a full URL.</notice>
      </settings>
    </field>
    <field name="redirectType" formElement="select">
      <settings>
        <label translate="true">Redirect</label>
        <options class="Cerise\UrlRewrite\Ui\RedirectTypes"/>
        <notice translate="true">With none, the target is shown under the request path.</notice>
      </settings>
    </field>
    <field name="description" formElement="textarea">
      <settings>
        <label translate="true">Description</label>
        <validation>
          <rule name="max_text_length">255</rule>
        </validation>
      </settings>
    </field>
  </fieldset>
</form>
