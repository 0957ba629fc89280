<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="price_rule_form">
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="coupons" class="Cerise\SalesRule\Ui\CouponsButton"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="sales_rule_form_data_source">
    <settings>
      <submitUrl path="sales_rule/promo_quote/save"/>
    </settings>
    <aclResource>Cerise_SalesRule::quote</aclResource>
    <dataProvider name="sales_rule_form_data_source" class="Cerise\SalesRule\Ui\RuleForm"/>
  </dataSource>
  <fieldset name="coupon" sortOrder="20">
    <settings>
      <label translate="true">Coupon and limits</label>
    </settings>
    <field name="couponType" formElement="select">
      <settings>
        <label translate="true">Coupon</label>
        <options>
          <option name="0">
            <value>NO_COUPON</value>
            <label translate="true">No coupon</label>
          </option>
          <option name="1">
            <value>SPECIFIC_COUPON</value>
            <label translate="true">Needs a coupon</label>
          </option>
        </options>
        <switcherConfig>
          <enabled>true</enabled>
          <rules>
            <rule name="0">
              <value>NO_COUPON</value>
              <actions>
                <action name="0">
                  <target>${ $.parentName }.couponCode</target>
                  <callback>hide</callback>
                </action>
                <action name="1">
                  <target>${ $.parentName }.usesPerCoupon</target>
                  <callback>hide</callback>
                </action>
              </actions>
            </rule>
            <rule name="1">
              <value>SPECIFIC_COUPON</value>
              <actions>
                <action name="0">
                  <target>${ $.parentName }.couponCode</target>
                  <callback>show</callback>
                </action>
                <action name="1">
                  <target>${ $.parentName }.usesPerCoupon</target>
                  <callback>show</callback>
                </action>
              </actions>
            </rule>
          </rules>
        </switcherConfig>
      </settings>
    </field>
    <field name="couponCode" formElement="input">
      <settings>
        <label translate="true">Coupon code</label>
        <notice translate="true">For many codes, save the rule and choose Coupon codes.</notice>
      </settings>
    </field>
    <field name="usesPerCoupon" formElement="input">
      <settings>
        <label translate="true">Uses per coupon</label>
        <notice translate="true">Leave it empty for no limit.</notice>
        <validation>
          <rule name="validate-digits">true</rule>
        </validation>
      </settings>
    </field>
    <field name="usesPerCustomer" formElement="input">
      <settings>
        <label translate="true">Uses per customer</label>
        <notice translate="true">Guests are known by their email address.</notice>
        <validation>
          <rule name="validate-digits">true</rule>
        </validation>
      </settings>
    </field>
  </fieldset>
  <fieldset name="conditions" sortOrder="30">
    <settings>
      <label translate="true">Conditions</label>
    </settings>
    <field name="condition" formElement="conditions">
      <settings>
        <label translate="true">Which carts</label>
      </settings>
      <formElements>
        <conditions>
          <settings>
            <conditionSet>Cerise\SalesRule\Api\CartConditions</conditionSet>
            <emptyText translate="true">No conditions: the rule applies to every cart.</emptyText>
          </settings>
        </conditions>
      </formElements>
    </field>
  </fieldset>
  <fieldset name="actions" sortOrder="40">
    <settings>
      <label translate="true">Discount</label>
    </settings>
    <field name="simpleAction" formElement="select">
      <settings>
        <label translate="true">Apply</label>
        <options class="Cerise\SalesRule\Api\DiscountActions"/>
      </settings>
    </field>
    <field name="discountAmount" formElement="number">
      <settings>
        <label translate="true">Discount amount</label>
        <notice translate="true">A percentage, an amount, or the number of free units (Y).</notice>
        <validation>
          <rule name="validate-zero-or-greater">true</rule>
        </validation>
      </settings>
    </field>
    <field name="discountQty" formElement="number">
      <settings>
        <label translate="true">Most units to discount</label>
        <notice translate="true">In each line. Leave it empty for all.</notice>
        <validation>
          <rule name="validate-zero-or-greater">true</rule>
        </validation>
      </settings>
    </field>
    <field name="discountStep" formElement="input">
      <settings>
        <label translate="true">Quantity step (X)</label>
        <notice translate="true">Discounts only whole multiples of it. For free units, how many must be bought.</notice>
        <validation>
          <rule name="validate-digits">true</rule>
        </validation>
      </settings>
    </field>
    <field name="actionCondition" formElement="conditions">
      <settings>
        <label translate="true">Which items</label>
      </settings>
      <formElements>
        <conditions>
          <settings>
            <conditionSet>Cerise\SalesRule\Api\ItemConditions</conditionSet>
            <emptyText translate="true">No conditions: every item gets the discount.</emptyText>
          </settings>
        </conditions>
      </formElements>
    </field>
    <field name="applyToShipping" formElement="checkbox">
      <settings>
        <label translate="true">Apply to shipping too</label>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="simpleFreeShipping" formElement="select">
      <settings>
        <label translate="true">Free shipping</label>
        <options>
          <option name="0">
            <value>0</value>
            <label translate="true">No</label>
          </option>
          <option name="1">
            <value>1</value>
            <label translate="true">For matching items only</label>
          </option>
          <option name="2">
            <value>2</value>
            <label translate="true">For the whole cart, if it has a matching item</label>
          </option>
        </options>
      </settings>
    </field>
    <field name="stopRulesProcessing" formElement="checkbox">
      <settings>
        <label translate="true">Discard later rules</label>
        <notice translate="true">For the items that this rule applies to, and for shipping.</notice>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
  </fieldset>
  <fieldset name="labels" sortOrder="50">
    <settings>
      <label translate="true">Labels</label>
      <notice translate="true">Without a label, shoppers see the name of the rule.</notice>
      <collapsible>true</collapsible>
    </settings>
    <dynamicRows name="storeLabels">
      <settings>
        <label translate="true">Labels by store view</label>
        <addButtonLabel translate="true">Add label</addButtonLabel>
        <dndConfig>
          <enabled>false</enabled>
        </dndConfig>
      </settings>
      <container name="record">
        <field name="storeId" formElement="select">
          <settings>
            <label translate="true">Store view</label>
            <options class="Cerise\Store\Api\Source\StoreViewsOrAll"/>
          </settings>
        </field>
        <field name="storeLabel" formElement="input">
          <settings>
            <label translate="true">Label</label>
            <validation>
              <rule name="required-entry">true</rule>
            </validation>
          </settings>
        </field>
      </container>
    </dynamicRows>
  </fieldset>
</form>
