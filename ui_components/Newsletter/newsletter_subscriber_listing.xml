<?xml version="1.0"?>
<listing extends="listing_default">
  <dataSource name="newsletter_subscriber_listing_data_source">
    <aclResource>Cerise_Newsletter::subscriber</aclResource>
    <dataProvider name="newsletter_subscriber_listing_data_source" class="Cerise\Newsletter\Ui\SubscriberListing"/>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="unsubscribe">
        <settings>
          <label translate="true">Unsubscribe</label>
          <url path="newsletter/subscriber/massUnsubscribe"/>
          <confirm><message translate="true">Unsubscribe the selected addresses? Only their owners can subscribe again.</message></confirm>
        </settings>
      </action>
      <action name="delete">
        <settings>
          <label translate="true">Delete</label>
          <url path="newsletter/subscriber/massDelete"/>
          <confirm><message translate="true">Delete the selected addresses, with the record of their consent?</message></confirm>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="newsletter_subscriber_columns">
    <settings>
      <emptyTitle translate="true">No subscribers yet</emptyTitle>
      <emptyText translate="true">Shoppers sign up in the footer of your shop, and confirm by mail.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="email">
      <settings>
        <label translate="true">Email</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="status">
      <settings>
        <label translate="true">Status</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Newsletter\Ui\Statuses"/>
        <badges>
          <badge name="subscribed">success</badge>
          <badge name="pending">warning</badge>
          <badge name="unsubscribed">neutral</badge>
        </badges>
      </settings>
    </column>
    <column name="store_name">
      <settings>
        <label translate="true">Store view</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="requested_at">
      <settings>
        <label translate="true">Requested</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
        <sorting>desc</sorting>
      </settings>
    </column>
    <column name="confirmed_at">
      <settings>
        <label translate="true">Confirmed</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
      </settings>
    </column>
    <column name="unsubscribed_at">
      <settings>
        <label translate="true">Unsubscribed</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
      </settings>
    </column>
    <column name="unsubscribe_url">
      <settings>
        <label translate="true">Link to unsubscribe</label>
        <visible>false</visible>
        <sortable>false</sortable>
      </settings>
    </column>
  </columns>
</listing>
