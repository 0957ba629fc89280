<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\Customer\Ui\DeleteButton"/>
      <button name="reset_password" class="Cerise\Customer\Ui\PasswordLinkButton"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="customer_form_data_source">
    <settings>
      <submitUrl path="customer/index/save"/>
    </settings>
    <aclResource>Cerise_Customer::manage</aclResource>
    <dataProvider name="customer_form_data_source" class="Cerise\Customer\Ui\CustomerForm"/>
  </dataSource>
  <tab name="account_tab" sortOrder="10">
    <settings>
      <label translate="true">Account</label>
    </settings>
    <fieldset name="customer" sortOrder="10">
      <settings>
        <label translate="true">Account</label>
      </settings>
      <field name="firstname" formElement="input">
        <settings>
          <label translate="true">First name</label>
          <additionalClasses>
            <class name="_half">true</class>
          </additionalClasses>
          <validation>
            <rule name="required-entry">true</rule>
          </validation>
        </settings>
      </field>
      <field name="lastname" formElement="input">
        <settings>
          <label translate="true">Last name</label>
          <additionalClasses>
            <class name="_half">true</class>
          </additionalClasses>
          <validation>
            <rule name="required-entry">true</rule>
          </validation>
        </settings>
      </field>
      <field name="email" formElement="email">
        <settings>
          <label translate="true">Email</label>
          <validation>
            <rule name="required-entry">true</rule>
            <rule name="validate-email">true</rule>
          </validation>
        </settings>
      </field>
      <field name="groupId" formElement="select">
        <settings>
          <label translate="true">Group</label>
          <options class="Cerise\Customer\Model\Source\Group"/>
          <additionalClasses>
            <class name="_half">true</class>
          </additionalClasses>
          <validation>
            <rule name="required-entry">true</rule>
          </validation>
        </settings>
      </field>
      <field name="storeId" formElement="select">
        <settings>
          <label translate="true">Store view</label>
          <options class="Cerise\Store\Api\Source\StoreViews"/>
          <notice translate="true">It decides their website and the language of their mail.</notice>
          <additionalClasses>
            <class name="_half">true</class>
          </additionalClasses>
        </settings>
      </field>
      <field name="isConfirmed" formElement="checkbox">
        <settings>
          <label translate="true">Email address confirmed</label>
          <notice translate="true">Until it is, they cannot sign in.</notice>
        </settings>
        <formElements>
          <checkbox>
            <settings><prefer>toggle</prefer></settings>
          </checkbox>
        </formElements>
      </field>
      <field name="sendsInvitation" formElement="checkbox">
        <settings>
          <label translate="true">Mail them a link to choose a password</label>
        </settings>
        <formElements>
          <checkbox>
            <settings><prefer>toggle</prefer></settings>
          </checkbox>
        </formElements>
      </field>
    </fieldset>
    <fieldset name="details" sortOrder="20">
      <settings>
        <label translate="true">Details</label>
      </settings>
    </fieldset>
  </tab>
  <tab name="address_tab" sortOrder="20">
    <settings>
      <label translate="true">Addresses</label>
    </settings>
    <fieldset name="address" sortOrder="30">
      <settings>
        <label translate="true">Addresses</label>
      </settings>
      <dynamicRows name="addresses">
        <settings>
          <addButtonLabel translate="true">Add address</addButtonLabel>
          <layout>cards</layout>
          <dndConfig>
            <enabled>false</enabled>
          </dndConfig>
        </settings>
        <container name="record">
          <field name="firstname" formElement="input">
            <settings>
              <label translate="true">First name</label>
              <additionalClasses>
                <class name="_half">true</class>
              </additionalClasses>
              <validation>
                <rule name="required-entry">true</rule>
              </validation>
            </settings>
          </field>
          <field name="lastname" formElement="input">
            <settings>
              <label translate="true">Last name</label>
              <additionalClasses>
                <class name="_half">true</class>
              </additionalClasses>
              <validation>
                <rule name="required-entry">true</rule>
              </validation>
            </settings>
          </field>
          <field name="company" formElement="input">
            <settings>
              <label translate="true">Company</label>
              <additionalClasses>
                <class name="_half">true</class>
              </additionalClasses>
            </settings>
          </field>
          <field name="vatId" formElement="input">
            <settings>
              <label translate="true">VAT number</label>
              <additionalClasses>
                <class name="_half">true</class>
              </additionalClasses>
            </settings>
          </field>
          <field name="street" formElement="multiline">
            <settings>
              <label translate="true">Address</label>
            </settings>
            <formElements>
              <multiline>
                <settings><size>2</size></settings>
              </multiline>
            </formElements>
          </field>
          <field name="city" formElement="input">
            <settings>
              <label translate="true">City</label>
              <additionalClasses>
                <class name="_half">true</class>
              </additionalClasses>
              <validation>
                <rule name="required-entry">true</rule>
              </validation>
            </settings>
          </field>
          <field name="postcode" formElement="input">
            <settings>
              <label translate="true">Postal code</label>
              <additionalClasses>
                <class name="_half">true</class>
              </additionalClasses>
            </settings>
          </field>
          <field name="countryId" formElement="select">
            <settings>
              <label translate="true">Country</label>
              <options class="Cerise\Directory\Model\Config\Source\Country"/>
              <caption translate="true">Choose…</caption>
              <additionalClasses>
                <class name="_half">true</class>
              </additionalClasses>
              <validation>
                <rule name="required-entry">true</rule>
              </validation>
            </settings>
          </field>
          <field name="region" formElement="input">
            <settings>
              <label translate="true">State / Province</label>
              <placeholder translate="true">Name or code</placeholder>
              <additionalClasses>
                <class name="_half">true</class>
              </additionalClasses>
            </settings>
          </field>
          <field name="telephone" formElement="input">
            <settings>
              <label translate="true">Phone</label>
            </settings>
          </field>
          <field name="isDefaultShipping" formElement="checkbox">
            <settings>
              <label translate="true">Default shipping</label>
              <additionalClasses>
                <class name="_half">true</class>
              </additionalClasses>
            </settings>
            <formElements>
              <checkbox>
                <settings><prefer>toggle</prefer></settings>
              </checkbox>
            </formElements>
          </field>
          <field name="isDefaultBilling" formElement="checkbox">
            <settings>
              <label translate="true">Default billing</label>
              <additionalClasses>
                <class name="_half">true</class>
              </additionalClasses>
            </settings>
            <formElements>
              <checkbox>
                <settings><prefer>toggle</prefer></settings>
              </checkbox>
            </formElements>
          </field>
        </container>
      </dynamicRows>
    </fieldset>
  </tab>
</form>
