<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="index">
        <url path="adminhtml/webhook/index"/>
        <label translate="true">Webhooks</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="webhook_delivery_listing_data_source">
    <aclResource>Cerise_Webhook::webhooks</aclResource>
    <dataProvider name="webhook_delivery_listing_data_source" class="Cerise\Webhook\Ui\DeliveryListing"/>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="resend">
        <settings>
          <label translate="true">Send again</label>
          <url path="adminhtml/webhook/resend"/>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="webhook_delivery_columns">
    <settings>
      <emptyTitle translate="true">Nothing has been sent yet</emptyTitle>
      <emptyText translate="true">Messages are kept here for 30 days.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="created_at">
      <settings>
        <label translate="true">Time</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
        <sorting>desc</sorting>
      </settings>
    </column>
    <column name="name">
      <settings>
        <label translate="true">Webhook</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="topic">
      <settings>
        <label translate="true">Event</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Webhook\Ui\Topics"/>
      </settings>
    </column>
    <column name="record">
      <settings>
        <label translate="true">Record</label>
      </settings>
    </column>
    <column name="status">
      <settings>
        <label translate="true">Status</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Webhook\Ui\Statuses"/>
        <badges>
          <badge name="pending">warning</badge>
          <badge name="delivered">success</badge>
          <badge name="failed">danger</badge>
        </badges>
      </settings>
    </column>
    <column name="attempts">
      <settings>
        <label translate="true">Attempts</label>
        <dataType>number</dataType>
      </settings>
    </column>
    <column name="outcome">
      <settings>
        <label translate="true">Last answer</label>
      </settings>
    </column>
    <column name="due_at">
      <settings>
        <label translate="true">Next attempt</label>
        <dataType>date</dataType>
      </settings>
    </column>
  </columns>
</listing>
