<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/new"/>
        <class>primary</class>
        <label translate="true">Add terms</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="checkout_agreement_listing_data_source">
    <aclResource>Cerise_CheckoutAgreements::checkoutagreement</aclResource>
    <dataProvider name="checkout_agreement_listing_data_source" class="Cerise\CheckoutAgreements\Ui\AgreementListing"/>
  </dataSource>
  <columns name="checkout_agreement_columns">
    <settings>
      <emptyTitle translate="true">No terms yet</emptyTitle>
      <emptyText translate="true">Add what shoppers must agree to before they order.</emptyText>
    </settings>
    <column name="name">
      <settings>
        <label translate="true">Title</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="checkbox_text">
      <settings>
        <label translate="true">Text at the checkout</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="is_active">
      <settings>
        <label translate="true">Enabled</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Config\Model\Config\Source\Yesno"/>
      </settings>
    </column>
    <actionsColumn name="actions" sortOrder="900">
      <settings>
        <editUrlPath>checkout/agreement/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
