<?xml version="1.0"?>
<form>
  <fieldset name="general">
    <field name="taxClassId" formElement="select">
      <settings>
        <label translate="true">Tax class</label>
        <options class="Cerise\Tax\Model\TaxClass\Source\Customer"/>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
        <default>3</default>
      </settings>
    </field>
  </fieldset>
</form>
