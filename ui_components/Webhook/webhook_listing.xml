<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="deliveries">
        <url path="adminhtml/webhook/deliveries"/>
        <label translate="true">Deliveries</label>
      </button>
      <button name="add">
        <url path="adminhtml/webhook/new"/>
        <class>primary</class>
        <label translate="true">Add webhook</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="webhook_listing_data_source">
    <aclResource>Cerise_Webhook::webhooks</aclResource>
    <dataProvider name="webhook_listing_data_source" class="Cerise\Webhook\Ui\WebhookListing"/>
  </dataSource>
  <columns name="webhook_columns">
    <settings>
      <emptyTitle translate="true">No webhooks yet</emptyTitle>
      <emptyText translate="true">A webhook tells another program when orders, products, stock or customers change.</emptyText>
    </settings>
    <column name="name">
      <settings>
        <label translate="true">Name</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="host">
      <settings>
        <label translate="true">Receiver</label>
      </settings>
    </column>
    <column name="is_active">
      <settings>
        <label translate="true">Active</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Config\Api\Source\YesNo"/>
        <badges>
          <badge name="1">success</badge>
          <badge name="0">neutral</badge>
        </badges>
      </settings>
    </column>
    <column name="pending">
      <settings>
        <label translate="true">Waiting</label>
        <dataType>number</dataType>
      </settings>
    </column>
    <column name="failed">
      <settings>
        <label translate="true">Failed</label>
        <dataType>number</dataType>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>adminhtml/webhook/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
